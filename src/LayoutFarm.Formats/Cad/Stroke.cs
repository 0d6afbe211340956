using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>A straight line of any direction, and the coordinates along it from its start and across it to its left.</summary>
internal readonly record struct Stroke(Point From, Point To)
{
    public double Length { get; } = From.DistanceTo(To, Distance.Euclidean);

    public Point Middle => new((From.X + To.X) / 2, (From.Y + To.Y) / 2);

    public Rectangle Box => Rectangle.Around([From, To]);

    private Point Way => new((To.X - From.X) / Length, (To.Y - From.Y) / Length);

    /// <summary>Those between a line's points, without any that have no length.</summary>
    public static IEnumerable<Stroke> Of(Point[] line) =>
        line.Zip(line.Skip(1), (from, to) => new Stroke(from, to)).Where(stroke => stroke.Length > 0);

    public double Along(Point point) => (point.X - From.X) * Way.X + (point.Y - From.Y) * Way.Y;

    public double Across(Point point) => (point.Y - From.Y) * Way.X - (point.X - From.X) * Way.Y;

    public Point At(double along, double across = 0) =>
        new(From.X + along * Way.X - across * Way.Y, From.Y + along * Way.Y + across * Way.X);

    /// <summary>A rectangle in its coordinates, as corners in the drawing's.</summary>
    public Point[] Patch(double start, double end, double right, double left) =>
        [At(start, right), At(end, right), At(end, left), At(start, left)];

    public double DistanceTo(Point point) => At(Math.Clamp(Along(point), 0, Length)).DistanceTo(point, Distance.Euclidean);

    /// <summary>The angle in radians by which one turns left from it to the other.</summary>
    public double TurnTo(Stroke other) =>
        Math.Atan2(Way.X * other.Way.Y - Way.Y * other.Way.X, Way.X * other.Way.X + Way.Y * other.Way.Y);

    /// <summary>The angle between the two, whichever way they run.</summary>
    public double SkewTo(Stroke other) => Math.PI / 2 - Math.Abs(Math.PI / 2 - Math.Abs(TurnTo(other)));
}
