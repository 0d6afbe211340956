using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The floor inside a building's outline, in the plan's coordinates.</summary>
/// <param name="Box">The rectangle around it, which becomes the site.</param>
/// <param name="Outside">The rest of that rectangle, such as the yard of an L.</param>
internal sealed record PlanFloor(Rectangle Box, IReadOnlyList<Rectangle> Outside)
{
    // Rings that fill this share of the one around them are the inner faces of its walls. Smaller ones are voids in the floor.
    private const double InnerFaces = 0.7;

    // A void that takes this share of the floor may as well be a bay of the hall.
    private const double LargeVoid = 0.2;

    public double Area => Box.Area - Outside.Sum(part => part.Area);

    /// <summary>Null if the layers have nothing on them.</summary>
    public static PlanFloor? Of(LayerShapes shapes, ImportOptions options, ReadingNotes notes)
    {
        DrawnShape[] outer = LayerShapes.Outermost(shapes.All);
        RequireClosed(shapes, outer, notes);
        if (outer is not [var first, ..])
        {
            return null;
        }

        DrawnShape[] inner = LayerShapes.Outermost([.. shapes.All.Except(outer)]);
        double whole = outer.Sum(shape => shape.Area);
        bool hasInnerFaces = inner.Sum(shape => shape.Area) >= InnerFaces * whole;
        DrawnShape[] faces = hasInnerFaces ? inner : outer;
        DrawnShape[] voids = hasInnerFaces ? [.. shapes.All.Except(outer).Except(inner)] : inner;
        AccountForVoids(voids, whole, options, notes);

        Point[][] rings = Polygons.Squared([.. faces.Select(face => face.SquareRing()), .. voids.Select(Solid)]);
        (Point[][] shells, Point[][] holes) = LooseLines.Union(rings[..faces.Length]);
        if (shells is [] || (!hasInnerFaces && shells.Length > 1))
        {
            throw new InputException(first.Item.Place, $"the layer \"{first.Item.Layer}\" has {shells.Length} separate outlines, "
                + "and a site has one. Draw one closed polyline round the floor, on a layer of its own, "
                + "and name that with --layer NAME=outline.");
        }

        // Walls that are each drawn as a shape have the floor as their hole.
        bool areWalls = holes.Sum(Polygons.Area) >= InnerFaces * shells.Sum(Polygons.Area);
        if (hasInnerFaces || areWalls)
        {
            notes.Assume(first.Item.Place, "the walls have two faces, and the floor ends at the inner one.");
        }

        Point[][] floor = areWalls ? holes : [.. shells, .. holes];
        Rectangle box = Rectangle.Around([.. floor.SelectMany(ring => ring)]);
        (Point[][] solids, Point[][] gaps) = LooseLines.Union(rings[faces.Length..]);
        return new(box, [.. Polygons.Rectangles([box.Corners, .. floor]), .. Polygons.Rectangles([.. solids, .. gaps])]);
    }

    private static Point[] Solid(DrawnShape shape) => shape.IsRectilinear ? shape.Ring : shape.Box.Corners;

    private static void RequireClosed(LayerShapes shapes, DrawnShape[] outer, ReadingNotes notes)
    {
        double size = outer.Select(shape => shape.Box.LongSide).DefaultIfEmpty().Max();
        if (shapes.Strays.FirstOrDefault(stray => stray.Box.LongSide >= size) is { } open)
        {
            throw new InputException(open.Place, $"the outline is not closed: {open.InWords} encloses nothing. Close it in CAD.");
        }

        if (shapes.HasBridges)
        {
            notes.Assume(shapes.Loose[0].Place, "the gaps in the walls are doors, and the outline runs across them.");
        }

        if (shapes.Loose.FirstOrDefault(line => !shapes.All.Any(shape => shape.Borders(line))) is { } partition)
        {
            notes.Skip(partition.Place, $"{partition.InWords}, and any other that is no part of the outline. "
                + "To keep a wall clear, draw it as a shape on a layer of obstacles.");
        }
    }

    private static void AccountForVoids(DrawnShape[] voids, double whole, ImportOptions options, ReadingNotes notes)
    {
        if (voids.MaxBy(shape => shape.Area) is not { Item: var item } largest)
        {
            return;
        }

        string what = $"the shape around {largest.Box.Centre.InWords} on the layer \"{item.Layer}\"";
        if (largest.Area >= LargeVoid * whole && options.KindOfLayer(item.Layer) is null)
        {
            throw new InputException(item.Place, $"is {what} cut out of the floor? If so, add --layer \"{item.Layer}=outline\". "
                + "If departments may stand in it, move it to another layer.");
        }

        notes.Assume(item.Place, $"{what}, and any other inside the outline, is an obstacle.");
    }
}
