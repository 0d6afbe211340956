using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Geometry;
using LayoutFarm.Text;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Words what is asked and assumed about a floor, in the plan's own coordinates, and has the user's answers.</summary>
/// <param name="toPlan">From metres to those coordinates.</param>
/// <param name="options">The answers.</param>
/// <param name="isConfirmed">Whether the user has said that all on a layer is solid.</param>
/// <param name="notes">Takes what is assumed.</param>
internal sealed class FloorQuestions(Affine toPlan, ImportOptions options, Func<string, bool> isConfirmed, ReadingNotes notes)
{
    // Of a place in a message. They tell apart places a centimetre or so from each other.
    private readonly int _decimals = (int)Math.Clamp(Math.Round(2 - Math.Log10(new Stroke(default, toPlan.U).Length)), 0, 15);

    /// <summary>The point on the floor that the user has named.</summary>
    public Point? FloorAt { get; } = options.FloorAt is { } point ? toPlan.Inverse().Map(point) : null;

    public bool IsNamed(Region floor) => FloorAt is { } point && floor.Holds(point);

    public string Where(Point point) => InPlan(point).InWords;

    public string Describe(CadPath line) => line.IsClosed
        ? $"the shape at {Where(line.Box.Centre)} on the layer \"{line.Layer}\""
        : $"the line from {Where(line.Points[0])} to {Where(line.Points[^1])} on the layer \"{line.Layer}\"";

    public InputException NotClosed(CadPath line, Region? floor) => new(line.Place,
        $"the outline is not closed: {Describe(line)} encloses nothing. Close it in CAD, or draw a line across the gap on a "
        + "layer of doors. If another layer has more walls, add --layer NAME=outline."
        + (floor is null ? "" : $" If the line lies outside the building, add {Flag(floor)}."));

    /// <summary>Lines that lie so close that they make one solid show a building, but at another scale.</summary>
    public InputException NoRoom(Walls walls)
    {
        CadPath longest = walls.Paths.MaxBy(path => path.Box.LongSide)!;
        Rectangle box = walls.Shut.Box();
        return walls.Shut.IsNarrowerThan(Sizes.ThickestWall) ? NotClosed(longest, floor: null) : new(longest.Place,
            $"the walls from {Where(new(box.X, box.Y))} to {Where(new(box.Right, box.Top))} leave no room as wide as a door. "
            + "If the plan is in a larger unit, name that with --plan-units. If it is drawn to a scale, bring it to full size "
            + "in CAD.");
    }

    /// <param name="first">A line of the largest.</param>
    /// <param name="floors">The largest first.</param>
    /// <param name="between">A space that may join some of them.</param>
    /// <param name="porch">One that may belong to any.</param>
    public InputException SeveralBuildings(CadItem first, Region[] floors, Region? between, Region? porch) => new(first.Place,
        $"the walls make {floors.Length} separate outlines, and a site has one. For the largest, add {Flag(floors[0])}, "
        + $"or give a point on the floor of another, such as {Where(floors[1].Inside())}."
        + (between is null ? "" : $" If the space between them is a hall that joins them, give {Where(between.Inside())}.")
        + (porch is null ? "" : $" If the space around {Where(porch.Inside())}, which lacks a wall, is indoors, give that."));

    public InputException MaybeWindows(CadPath line, Point gap, int gaps, Point? bay) => new(line.Place,
        $"the layer \"{line.Layer}\" has lines in {Figure.Count(gaps, "gap")} in the outer walls, as at {Where(gap)}"
        + (bay is { } at
            ? $", and a bay beyond {Where(at)}. If all on it is wall, add --layer \"{line.Layer}=outline\". "
                + "If only the gaps are windows, say =windows."
            : $". If those are windows, add --layer \"{line.Layer}=windows\", or say =outline if all on that layer is wall.")
        + " If they are gates, say =doors or =skip.");

    public InputException MaybeFrame(CadItem outer, Region yard, Region room) => new(outer.Place,
        $"is the outermost line on the layer \"{outer.Layer}\" a frame or the edge of the plot? If so, add {Flag(room)} for the "
        + $"building inside it. If it is the building's wall, give {Where(yard.Inside())} there.");

    public InputException NoFloorThere() => new("--floor-at",
        $"no walls enclose {options.FloorAt?.InWords}. Give a point inside the building, in the plan's coordinates.");

    public InputException StrayDoor(CadPath symbol) => new(symbol.Place,
        $"{Describe(symbol)} lies at no wall, so it is no door. Move it in CAD, or add --layer \"{symbol.Layer}=skip\".");

    /// <summary>Stops if the shape is large enough for a room or the building, and the user has not said.</summary>
    public void CutOut(CadItem item, Region shape, Region floor, bool isLarge)
    {
        string what = $"the shape around {Where(shape.Box().Centre)} on the layer \"{item.Layer}\"";
        if (isLarge && FloorAt is null && !isConfirmed(item.Layer))
        {
            string otherwise = floor.Pieces().Any(room => room.Filled().Holds(shape.Inside()))
                ? "If it is a room, draw its door. If it is the building"
                : "If it is a room";
            throw new InputException(item.Place,
                $"is {what} cut out of the floor? If so, add {Flag(floor)}. {otherwise}, give {Where(shape.Inside())} there.");
        }

        notes.Assume(item.Place, $"{what} has no door, so it is an obstacle, as is any other like it.");
    }

    /// <summary>Stops unless the user has named a point on the floor.</summary>
    public void OutOfDoors(CadItem item, Region porch, Region floor)
    {
        string what = $"the space around {Where(porch.Inside())}";
        if (FloorAt is null)
        {
            throw new InputException(item.Place, $"is {what} out of doors, like a porch? It lacks a wall like the others. "
                + $"If so, add {Flag(floor)}. If it is a room, give {Where(porch.Inside())} there.");
        }

        notes.Assume(item.Place, $"{what} lacks a wall, so it is out of doors, as is any other like it. "
            + $"{Flag(porch)} makes it floor.");
    }

    public void OnlyWindows(CadPath line, int windows) => notes.Skip(line.Place,
        $"the layer \"{line.Layer}\", but for {Figure.Count(windows, "window")} in the outer walls. =outline reads all of it.");

    public void LeftOutside(CadPath line) =>
        notes.Skip(line.Place, $"{Describe(line)}, and any other wall that lies outside the building.");

    public string Flag(Region floor) => $"--floor-at \"{Numbers(floor)}\"";

    private string Numbers(Region floor) => $"{Figure.Exact(InPlan(floor.Inside()).X)},{Figure.Exact(InPlan(floor.Inside()).Y)}";

    // Adding zero turns a negative zero into a plain one.
    private Point InPlan(Point point) =>
        new(Math.Round(toPlan.Map(point).X, _decimals) + 0, Math.Round(toPlan.Map(point).Y, _decimals) + 0);
}
