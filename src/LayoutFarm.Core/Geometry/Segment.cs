namespace LayoutFarm.Geometry;

/// <summary>A straight piece of line along x or y. It may be a single point.</summary>
/// <param name="Vertical">Whether it runs along y.</param>
/// <param name="At">Its place across: its x if it is vertical.</param>
/// <param name="From">Its lower end, along.</param>
/// <param name="To">Its upper end.</param>
internal readonly record struct Segment(bool Vertical, double At, double From, double To)
{
    public double Length => To - From;

    public Point Start => PointAt(From);

    public Point End => PointAt(To);

    /// <summary>The segment between two points that differ along one axis.</summary>
    public static Segment Between(Point a, Point b) => Math.Abs(a.Y - b.Y) > Math.Abs(a.X - b.X)
        ? new(true, a.X, Math.Min(a.Y, b.Y), Math.Max(a.Y, b.Y))
        : new(false, a.Y, Math.Min(a.X, b.X), Math.Max(a.X, b.X));

    public Point PointAt(double along) => Vertical ? new(At, along) : new(along, At);

    public double Along(Point point) => Vertical ? point.Y : point.X;

    public double Across(Point point) => Vertical ? point.X : point.Y;

    /// <summary>A rectangle with x along this segment and y across it. Doing it twice gives the rectangle back.</summary>
    public Rectangle Align(in Rectangle box) => Vertical ? box.Transposed : box;

    public bool Spans(double along, double slack) => along >= From - slack && along <= To + slack;

    public bool Holds(Point point, double slack) => Math.Abs(Across(point) - At) <= slack && Spans(Along(point), slack);

    public bool Crosses(in Segment other, double slack) =>
        Vertical != other.Vertical && Spans(other.At, slack) && other.Spans(At, slack);

    /// <summary>The floor that a square covers as its centre runs from end to end.</summary>
    public Rectangle Swept(double half) => Align(new(From - half, At - half, Length + 2 * half, 2 * half));
}
