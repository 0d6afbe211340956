using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>A piece of floor that a plan marks out.</summary>
/// <param name="rings">Its corners, and then those of each hole in it.</param>
/// <param name="item">What draws it, or the first of the lines that do.</param>
internal sealed class DrawnShape(Point[][] rings, CadItem item)
{
    // What lies in a shape may stick out of it by this share of the shape's size.
    private const double Near = 1e-4;

    public Point[][] Rings => rings;

    public CadItem Item => item;

    public Point[] Ring => rings[0];

    public Rectangle Box { get; } = Rectangle.Around(rings[0]);

    public double Area { get; } = Polygons.Area(rings[0]) - rings.Skip(1).Sum(Polygons.Area);

    public Region Region => Regions.Area(Ring, Rings[1..]);

    private Region Loosely => field ??= Region.Grown(Near * Box.LongSide);

    public bool Holds(DrawnShape other) => Polygons.Holds(Box, other.Box) && Loosely.Covers(other.Region);

    public bool Holds(CadPath line) => Polygons.Holds(Box, line.Box) && Loosely.Covers(Regions.Line(line.Points));

    public bool Holds(Point point) => Polygons.Holds(Box, new(point.X, point.Y, 0, 0)) && Loosely.Holds(point);
}
