using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>An upright piece of floor.</summary>
/// <param name="X">The left edge.</param>
/// <param name="Y">The lower edge.</param>
/// <param name="Width">The extent along x.</param>
/// <param name="Height">The extent along y.</param>
public readonly record struct Rectangle(double X, double Y, double Width, double Height)
{
    internal double Right => X + Width;

    internal double Top => Y + Height;

    internal double Area => Width * Height;

    internal double LongSide => Math.Max(Width, Height);

    internal double ShortSide => Math.Min(Width, Height);

    internal Point Centre => new(X + Width / 2, Y + Height / 2);

    /// <summary>Anticlockwise from the lower left.</summary>
    internal Point[] Corners => [new(X, Y), new(Right, Y), new(Right, Top), new(X, Top)];

    /// <summary>The mirror image in the diagonal, so that what is written for x serves for y.</summary>
    internal Rectangle Transposed => new(Y, X, Height, Width);

    /// <summary>For example: <c>4 x 3 at (10, 0)</c>.</summary>
    internal string InWords => $"{Figure.Size(Width, Height)} at ({Figure.Of(X)}, {Figure.Of(Y)})";

    internal static Rectangle Between(double left, double right, double bottom, double top) =>
        new(left, bottom, right - left, top - bottom);

    /// <summary>The smallest that holds all the points.</summary>
    internal static Rectangle Around(IReadOnlyCollection<Point> points) => Between(
        points.Min(point => point.X), points.Max(point => point.X), points.Min(point => point.Y), points.Max(point => point.Y));

    internal Rectangle Grown(double margin) => new(X - margin, Y - margin, Width + 2 * margin, Height + 2 * margin);

    /// <summary>The clear distance along x; where they overlap, minus the length that they share.</summary>
    internal double GapX(in Rectangle other) => double.MaxNative(X, other.X) - double.MinNative(Right, other.Right);

    internal double GapY(in Rectangle other) => double.MaxNative(Y, other.Y) - double.MinNative(Top, other.Top);

    /// <summary>The wider of the two gaps: zero where they touch, and negative where they overlap.</summary>
    internal double Gap(in Rectangle other) => double.MaxNative(GapX(other), GapY(other));

    /// <summary>The length of the shortest straight line between the two.</summary>
    internal double StraightGap(in Rectangle other) =>
        new Point(Math.Max(0, GapX(other)), Math.Max(0, GapY(other))).DistanceTo(default, Distance.Euclidean);

    /// <summary>How much of its width and height lies outside another rectangle, as one straight length.</summary>
    internal double Beyond(in Rectangle other) =>
        new Point(Width + GapX(other), Height + GapY(other)).DistanceTo(default, Distance.Euclidean);

    /// <summary>The part that both cover, if it is wider and higher than <paramref name="slack"/>.</summary>
    internal Rectangle? Overlap(Rectangle other, double slack = 0)
    {
        double x = Math.Max(X, other.X), y = Math.Max(Y, other.Y);
        double width = Math.Min(Right, other.Right) - x, height = Math.Min(Top, other.Top) - y;
        return width > slack && height > slack ? new Rectangle(x, y, width, height) : null;
    }

    /// <summary>The floor between the two, or the part that both cover. It may have no width or no height.</summary>
    internal Rectangle Facing(Rectangle other) => new(
        Math.Min(Math.Max(X, other.X), Math.Min(Right, other.Right)),
        Math.Min(Math.Max(Y, other.Y), Math.Min(Top, other.Top)),
        Math.Abs(GapX(other)),
        Math.Abs(GapY(other)));

    /// <summary>The parts of it that another does not cover: to the left, to the right, below and above.</summary>
    internal IEnumerable<Rectangle> Outside(Rectangle other)
    {
        Rectangle[] parts = Overlap(other) is not { } inner ? [this] :
        [
            Between(X, inner.X, Y, Top),
            Between(inner.Right, Right, Y, Top),
            Between(inner.X, inner.Right, Y, inner.Y),
            Between(inner.X, inner.Right, inner.Top, Top),
        ];
        double noise = 1e-9 * LongSide;
        return parts.Where(part => part.ShortSide > noise);
    }

    /// <summary>The Euclidean distance between the two, taken as points (x, y, width, height).</summary>
    internal double Difference(Rectangle other)
    {
        double dx = X - other.X, dy = Y - other.Y, dw = Width - other.Width, dh = Height - other.Height;
        return Math.Sqrt(dx * dx + dy * dy + dw * dw + dh * dh);
    }
}
