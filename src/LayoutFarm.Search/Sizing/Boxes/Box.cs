using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Sizing.Boxes;

/// <summary>A rectangle by its centre and half sides, with the site's long side as the unit of length.</summary>
internal readonly record struct Box(double X, double Y, double HalfWidth, double HalfHeight)
{
    public Point Centre => new(X, Y);

    public bool Upright => HalfHeight > HalfWidth;

    public Box Turned => new(X, Y, HalfHeight, HalfWidth);

    /// <summary>The mirror image in the diagonal, so that what is written for x serves for y.</summary>
    public Box Transposed => new(Y, X, HalfHeight, HalfWidth);

    public static Box Of(Rectangle place, double unit) =>
        new(place.Centre.X / unit, place.Centre.Y / unit, place.Width / 2 / unit, place.Height / 2 / unit);

    public static Box Between(double left, double right, double bottom, double top) =>
        new((left + right) / 2, (bottom + top) / 2, (right - left) / 2, (top - bottom) / 2);

    /// <summary>The clear distance along x, which is negative by as much as one must move to get past the other.</summary>
    public double GapX(in Box other) => Math.Abs(X - other.X) - HalfWidth - other.HalfWidth;

    public double GapY(in Box other) => Math.Abs(Y - other.Y) - HalfHeight - other.HalfHeight;

    /// <summary>Zero for boxes that touch, and negative for boxes that overlap.</summary>
    public double Gap(in Box other) => double.MaxNative(GapX(other), GapY(other));

    /// <summary>The least box that holds both.</summary>
    public Box Union(in Box other) => Between(
        double.MinNative(X - HalfWidth, other.X - other.HalfWidth),
        double.MaxNative(X + HalfWidth, other.X + other.HalfWidth),
        double.MinNative(Y - HalfHeight, other.Y - other.HalfHeight),
        double.MaxNative(Y + HalfHeight, other.Y + other.HalfHeight));

    /// <summary>Two neighbours after they have changed places within the box that holds both, keeping their shapes.</summary>
    public (Box, Box) Passing(in Box other)
    {
        Box both = Union(other);
        return GapX(other) > GapY(other)
            ? (this with { X = 2 * both.X - X }, other with { X = 2 * both.X - other.X })
            : (this with { Y = 2 * both.Y - Y }, other with { Y = 2 * both.Y - other.Y });
    }

    /// <summary>A part of the box, along whichever of its four edges a number from 0 to 3 names, and the rest.</summary>
    public (Box Part, Box Remainder) Cut(double share, int edge)
    {
        Box whole = edge < 2 ? this : Transposed;
        double side = edge % 2 == 0 ? whole.HalfWidth : -whole.HalfWidth;
        Box part = whole with { X = whole.X + side * (1 - share), HalfWidth = whole.HalfWidth * share };
        Box rest = whole with { X = whole.X - side * share, HalfWidth = whole.HalfWidth * (1 - share) };
        return edge < 2 ? (part, rest) : (part.Transposed, rest.Transposed);
    }
}
