using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The floor inside a building's outline, in the plan's coordinates.</summary>
/// <param name="Box">The rectangle around it, which becomes the site.</param>
/// <param name="Outside">The rest of that rectangle, such as the yard of an L.</param>
internal sealed record PlanFloor(Rectangle Box, IReadOnlyList<Rectangle> Outside)
{
    // Rings that fill this share of the one around them are the inner faces of its walls. Smaller ones are voids in the floor.
    private const double InnerFaces = 0.7;

    public double Area => Box.Area - Outside.Sum(part => part.Area);

    /// <summary>Null if the layers have nothing on them.</summary>
    public static PlanFloor? Of(LayerShapes shapes, ReadingNotes notes)
    {
        DrawnShape[] outer = shapes.Outermost();
        if (shapes.Strays is [var stray, ..])
        {
            string line = $"the line from {Words(stray.Points[0])} to {Words(stray.Points[^1])} on the layer \"{stray.Layer}\"";
            notes.Skip(stray.Place, outer is not [] && stray.Box.LongSide < outer.Max(shape => shape.Box.LongSide)
                ? $"{line}, and any other outside the outline."
                : throw new InputException(stray.Place,
                    $"the outline is not closed: {line} encloses nothing. Close the gaps in CAD."));
        }

        if (outer is not [var first, ..])
        {
            return null;
        }

        DrawnShape[] inner = [.. shapes.All.Except(outer)];
        inner = [.. inner.Where(shape => !inner.Any(other => other.Area > shape.Area && other.Holds(shape)))];
        bool hasInnerFaces = inner.Sum(shape => shape.Area) >= InnerFaces * outer.Sum(shape => shape.Area);
        DrawnShape[] faces = hasInnerFaces ? inner : outer;
        DrawnShape[] voids = hasInnerFaces ? [.. shapes.All.Except(outer).Except(inner)] : inner;
        Point[][] rings = Polygons.Squared([.. faces.Select(RequireSquare), .. voids.Select(Solid)]);
        (Point[][] shells, Point[][] holes) = LooseLines.Union(rings[..faces.Length]);

        // Walls that are each drawn as a shape have the floor as their hole.
        bool areWalls = holes.Sum(Polygons.Area) >= InnerFaces * shells.Sum(Polygons.Area);
        if (shells is [] || (!hasInnerFaces && shells.Length > 1))
        {
            throw new InputException(first.Item.Place,
                $"the layer \"{first.Item.Layer}\" has {shells.Length} separate outlines, and a "
                + "site has one. Draw one closed polyline round the floor, on a layer of its own, "
                + "and name that with --layer NAME=outline.");
        }

        if (hasInnerFaces || areWalls)
        {
            notes.Assume(first.Item.Place, "the walls have two faces, and the floor ends at the inner one.");
        }

        Point[][] floor = areWalls ? holes : [.. shells, .. holes];
        Rectangle box = Polygons.Around([.. floor.SelectMany(ring => ring)]);
        (Point[][] solids, Point[][] gaps) = LooseLines.Union(rings[faces.Length..]);
        return new(box,
            [.. Polygons.Rectangles([Outline.Of(box).Rings[0], .. floor]), .. Polygons.Rectangles([.. solids, .. gaps])]);
    }

    /// <summary>The ring of a shape that cannot be made do with the box around it.</summary>
    public static Point[] RequireSquare(DrawnShape shape) => Polygons.Slant(shape.Ring) is var (from, to)
        ? throw new InputException(shape.Item.Place,
            $"on the layer \"{shape.Item.Layer}\", the side from {Words(from)} to {Words(to)} "
            + "runs along neither x nor y. Turn the plan square to the axes, and draw a slanting or curved side as steps.")
        : shape.Ring;

    public static string Words(Point point) => $"({Figure.Exact(point.X)}, {Figure.Exact(point.Y)})";

    private static Point[] Solid(DrawnShape shape) => shape.IsRectilinear ? shape.Ring : Outline.Of(shape.Box).Rings[0];
}
