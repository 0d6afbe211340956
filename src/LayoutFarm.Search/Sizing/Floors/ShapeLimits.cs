using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Sizing.Floors;

/// <summary>The shapes that a department may take, in the units of a <see cref="Box"/>.</summary>
/// <param name="Product">The least product of its half sides: a quarter of its area.</param>
/// <param name="HalfWidth">Its least half width; for one that turns, when it lies on its long side.</param>
/// <param name="HalfHeight">Its least half height, likewise.</param>
/// <param name="Rigid">Whether these are its exact half sides.</param>
/// <param name="Turns">Whether it is rigid, may turn, and has room both ways.</param>
internal readonly record struct ShapeLimits(
    double Product, double HalfWidth, double HalfHeight, bool Rigid = false, bool Turns = false)
{
    public static ShapeLimits Of(Department department, Site site)
    {
        double unit = 2 * site.LongSide;
        Rectangle room = department.Room(site);
        double area = department.LeastArea;
        if (department.Shape is not { } shape)
        {
            return new(area / unit / unit, Least(room.Width, room.Height) / unit, Least(room.Height, room.Width) / unit);
        }

        bool turns = department.Turn && shape.LongSide <= room.ShortSide * (1 + 1e-9);
        (double width, double height) = !department.Turn ? (shape.Width, shape.Height)
            : turns || room.Width > room.Height ? (shape.LongSide, shape.ShortSide)
            : (shape.ShortSide, shape.LongSide);
        return new(area / unit / unit, width / unit, height / unit, Rigid: true, turns);

        double Least(double along, double across) => Math.Min(along, Math.Max(department.NarrowestSide, area / across));
    }

    /// <summary>Half of a side of one of the allowed shapes.</summary>
    public double AnyHalfSide(Rng rng) =>
        Rigid ? (rng.Coin() ? HalfWidth : HalfHeight) : HalfWidth + rng.Unit() * (Product / HalfHeight - HalfWidth);

    /// <summary>Its longest half sides along x and along y; for a rigid one, as it is turned in a box.</summary>
    public Box Longest(Box box) => Rigid ? Fit(box) : new(box.X, box.Y, Product / HalfHeight, Product / HalfWidth);

    /// <summary>The allowed shape whose proportions are nearest to those of a box, about the same centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Fit(Box box)
    {
        if (Rigid)
        {
            return Turns && box.Upright ? new(box.X, box.Y, HalfHeight, HalfWidth) : new(box.X, box.Y, HalfWidth, HalfHeight);
        }

        double half = Math.Sqrt(Product * double.MaxNative(box.HalfWidth, 1e-18) / double.MaxNative(box.HalfHeight, 1e-18));
        half = double.MaxNative(HalfWidth, double.MinNative(half, Product / HalfHeight));
        return new(box.X, box.Y, half, Product / half);
    }
}
