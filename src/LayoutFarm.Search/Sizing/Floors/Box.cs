using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>A rectangle by its centre and half sides, with the site's long side as the unit of length.</summary>
internal readonly record struct Box(double X, double Y, double HalfWidth, double HalfHeight)
{
    public Point Centre => new(X, Y);

    public double Left => X - HalfWidth;

    public double Right => X + HalfWidth;

    public double Bottom => Y - HalfHeight;

    public double Top => Y + HalfHeight;

    public double Area => 4 * HalfWidth * HalfHeight;

    public bool Upright => HalfHeight > HalfWidth;

    public Box Turned => new(X, Y, HalfHeight, HalfWidth);

    /// <summary>The mirror image in the diagonal, so that what is written for x serves for y.</summary>
    public Box Transposed => new(Y, X, HalfHeight, HalfWidth);

    public static Box Of(Rectangle place, double unit) =>
        new(place.Centre.X / unit, place.Centre.Y / unit, place.Width / 2 / unit, place.Height / 2 / unit);

    public Rectangle ToRectangle(double unit) => new(Left * unit, Bottom * unit, 2 * HalfWidth * unit, 2 * HalfHeight * unit);

    public static Box Between(double left, double right, double bottom, double top) =>
        new((left + right) / 2, (bottom + top) / 2, (right - left) / 2, (top - bottom) / 2);

    /// <summary>The clear distance along x, which is negative by as much as one must move to get past the other.</summary>
    public double GapX(in Box other) => Math.Abs(X - other.X) - HalfWidth - other.HalfWidth;

    public double GapY(in Box other) => Math.Abs(Y - other.Y) - HalfHeight - other.HalfHeight;

    /// <summary>Zero for boxes that touch, and negative for boxes that overlap.</summary>
    public double Gap(in Box other) => double.MaxNative(GapX(other), GapY(other));

    /// <summary>The length of the shortest straight line between the two.</summary>
    public double StraightGap(in Box other) =>
        new Point(double.MaxNative(0, GapX(other)), double.MaxNative(0, GapY(other))).DistanceTo(default, Distance.Euclidean);

    /// <summary>How far it reaches out of some bounds; negative if it is well inside.</summary>
    public double Beyond(in Box bounds) => double.MaxNative(
        Math.Abs(X - bounds.X) + HalfWidth - bounds.HalfWidth, Math.Abs(Y - bounds.Y) + HalfHeight - bounds.HalfHeight);

    /// <summary>The least box that holds both.</summary>
    public Box Union(in Box other) => Between(
        double.MinNative(Left, other.Left), double.MaxNative(Right, other.Right),
        double.MinNative(Bottom, other.Bottom), double.MaxNative(Top, other.Top));

    /// <summary>The part that lies in another box, which it must overlap.</summary>
    public Box Within(in Box other) => Between(
        double.MaxNative(Left, other.Left), double.MinNative(Right, other.Right),
        double.MaxNative(Bottom, other.Bottom), double.MinNative(Top, other.Top));

    public Box Grown(double margin) => new(X, Y, HalfWidth + margin, HalfHeight + margin);

    /// <summary>The box with its centre at a random point of some bounds.</summary>
    public Box Anywhere(in Box bounds, Rng rng) => this with
    {
        X = bounds.Left + rng.Unit() * 2 * bounds.HalfWidth,
        Y = bounds.Bottom + rng.Unit() * 2 * bounds.HalfHeight,
    };

    /// <summary>The box pushed back within some bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Inside(in Box bounds) => this with
    {
        X = double.MaxNative(bounds.Left + HalfWidth, double.MinNative(X, bounds.Right - HalfWidth)),
        Y = double.MaxNative(bounds.Bottom + HalfHeight, double.MinNative(Y, bounds.Top - HalfHeight)),
    };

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
