using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>Takes a block's coordinates to the drawing's, seen from above: where its origin and its unit vectors land.</summary>
internal readonly record struct Affine(Point Origin, Point U, Point V, Point W = default)
{
    // The DXF reference's bound on a normal that counts as upright, in its arbitrary axis algorithm.
    private const double Upright = 1.0 / 64;

    public static Affine Identity { get; } = new(default, new(1, 0), new(0, 1));

    /// <summary>Quarter turns are exact, so that a turned rectangle stays one.</summary>
    public static Affine Turning(Point origin, double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new(origin, new(cos, sin), new(-sin, cos));
    }

    /// <summary>Of the plane alone.</summary>
    public Affine Inverse()
    {
        double area = U.X * V.Y - U.Y * V.X;
        return new Affine(default, new(V.Y / area, -U.Y / area), new(-V.X / area, U.X / area)).From(Origin);
    }

    public Point Vector(Point along, double z = 0) =>
        new(U.X * along.X + V.X * along.Y + W.X * z, U.Y * along.X + V.Y * along.Y + W.Y * z);

    public Point Map(Point point) => Map(point, 0);

    public Point Map(Point point, double z) => new(Origin.X + Vector(point, z).X, Origin.Y + Vector(point, z).Y);

    /// <summary>First the inner one, which keeps heights, and then this.</summary>
    public Affine Around(Affine inner) => new(Map(inner.Origin), Vector(inner.U), Vector(inner.V), W);

    /// <summary>The same for coordinates that are measured from this point.</summary>
    public Affine From(Point start) => this with { Origin = Map(new(-start.X, -start.Y)) };

    public Affine Raised(double z) => this with { Origin = Map(default, z) };

    public Affine Scaled(double x, double y, double z = 1) =>
        new(Origin, Vector(new(x, 0)), Vector(new(0, y)), Vector(default, z));

    /// <summary>The coordinates of an entity's own plane, which has this normal.</summary>
    public Affine Facing(double x, double y, double z)
    {
        double length = Math.Sqrt(x * x + y * y + z * z);
        (x, y, z) = length > 0 ? (x / length, y / length, z / length) : (0, 0, 1);
        (double ux, double uy, double uz) = Math.Abs(x) < Upright && Math.Abs(y) < Upright ? (z, 0.0, -x) : (-y, x, 0.0);
        length = Math.Sqrt(ux * ux + uy * uy + uz * uz);
        (ux, uy, uz) = (ux / length, uy / length, uz / length);
        Point v = Vector(new(y * uz - z * uy, z * ux - x * uz), x * uy - y * ux);
        return new(Origin, Vector(new(ux, uy), uz), v, Vector(new(x, y), z));
    }
}
