using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>A piece of floor that a plan marks out, in the plan's coordinates.</summary>
/// <param name="Ring">Its corners.</param>
/// <param name="Item">What draws it, or the first of the lines that do.</param>
internal sealed record DrawnShape(Point[] Ring, CadItem Item)
{
    // A line lies on a side if it is within this share of the shape's size.
    private const double Near = 1e-4;

    public Rectangle Box { get; } = Rectangle.Around(Ring);

    public double Area { get; } = Polygons.Area(Ring);

    public bool IsRectilinear => Polygons.Slant(Ring) is null;

    /// <summary>Whether the other lies inside it. Of a curved shape, only the box around it is known.</summary>
    public bool Holds(DrawnShape other) => Polygons.Holds(Box, other.Box)
        && (other.IsRectilinear ? Polygons.Rectangles([other.Ring]) : [other.Box]).All(part => Holds(part.Centre));

    public bool Holds(Point point) =>
        Polygons.Holds(Box, new(point.X, point.Y, 0, 0)) && (!IsRectilinear || Polygons.Holds(Ring, point));

    /// <summary>Whether a line starts along one of its sides.</summary>
    public bool Borders(CadPath line)
    {
        Rectangle middle = Rectangle.Around([Rectangle.Around(line.Points[..2]).Centre]);
        return Polygons.Edges(Ring).Any(side => Rectangle.Around([side.From, side.To]).Gap(middle) <= Near * Box.LongSide);
    }

    /// <summary>The ring, where the box around it will not do.</summary>
    public Point[] SquareRing() => Polygons.Slant(Ring) is var (from, to)
        ? throw new InputException(Item.Place, $"on the layer \"{Item.Layer}\", the side from {from.InWords} to {to.InWords} "
            + "runs along neither x nor y. Turn the plan square to the axes, and draw a slanting or curved side as steps.")
        : Ring;
}
