using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>Takes a block's coordinates to the drawing's: where its origin and its two unit vectors land.</summary>
internal readonly record struct Affine(Point Origin, Point U, Point V)
{
    public static Affine Identity { get; } = new(default, new(1, 0), new(0, 1));

    /// <summary>For what is drawn on the underside of the plane, as mirroring leaves it.</summary>
    public static Affine Underside { get; } = new(default, new(-1, 0), new(0, 1));

    /// <summary>Quarter turns are exact, so that a turned rectangle stays one.</summary>
    public static Affine Turning(Point origin, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new(origin, new(cos, sin), new(-sin, cos));
    }

    public Point Vector(Point along) => new(U.X * along.X + V.X * along.Y, U.Y * along.X + V.Y * along.Y);

    public Point Map(Point point) => new(Origin.X + Vector(point).X, Origin.Y + Vector(point).Y);

    /// <summary>First the inner one, and then this.</summary>
    public Affine Around(Affine inner) => new(Map(inner.Origin), Vector(inner.U), Vector(inner.V));
}
