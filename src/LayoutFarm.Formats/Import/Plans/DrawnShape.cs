using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>A piece of floor that a plan marks out, in the plan's coordinates.</summary>
/// <param name="Ring">Its corners.</param>
/// <param name="Item">What draws it, or the first of the lines that do.</param>
internal sealed record DrawnShape(Point[] Ring, CadItem Item)
{
    public Rectangle Box { get; } = Polygons.Around(Ring);

    public double Area { get; } = Polygons.Area(Ring);

    public bool IsRectilinear => Polygons.Slant(Ring) is null;

    /// <summary>Whether the other lies inside it. Of a curved shape, only the box around it is known.</summary>
    public bool Holds(DrawnShape other) => Polygons.Holds(Box, other.Box) && (!IsRectilinear || Polygons.IsRectangle(Ring)
        || (other.IsRectilinear ? Polygons.Rectangles([other.Ring]) : [other.Box])
            .All(part => Polygons.Holds(Ring, part.Centre)));

    public bool Holds(Point point) =>
        Polygons.Holds(Box, new(point.X, point.Y, 0, 0)) && (!IsRectilinear || Polygons.Holds(Ring, point));
}
