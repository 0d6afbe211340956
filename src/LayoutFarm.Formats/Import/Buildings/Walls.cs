using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>A plan's walls with every door and gate shut, so that they enclose its rooms.</summary>
internal sealed class Walls
{
    /// <param name="paths">What is on the layers of walls, in metres.</param>
    /// <param name="doors">What is on the layers of doors.</param>
    /// <param name="solids">The columns and obstacles. A wall that stops for one of them has no gate there.</param>
    public Walls(IReadOnlyList<CadPath> paths, IReadOnlyList<CadPath> doors, IReadOnlyList<Region> solids)
    {
        LooseLines.RequireFew([.. paths.Concat(doors).SelectMany(path => path.Lines)], paths[0]);
        var swings = new DoorSwings(paths, doors);
        Paths = [.. paths.Where(path => !path.Lines.SelectMany(Stroke.Of).All(swings.Symbols.Contains))];
        Fills = Regions.Union(Paths.Where(path => path.IsFilled || path.Band is not []).Select(Regions.Covered));
        IEnumerable<Point[]> drawn = Paths.SelectMany(path => path.Band is [] ? path.Lines : Regions.Lines(Regions.Covered(path)))
            .SelectMany(Stroke.Of).Where(stroke => !swings.Symbols.Contains(stroke)).Select(Point[] (one) => [one.From, one.To]);
        Lines = [.. Polygons.Squared([.. drawn], Sizes.Slip).Where(line => line[0] != line[1])];
        Region bodies = WallBodies.Of(Lines);

        List<WallGap> gaps = WallGap.In(bodies);
        Opening[] gates = [.. gaps.Where(gap => gap.IsGate).Select(gap => new Opening(gap.Line))];
        (List<Opening> marked, StrayDoors) = DoorMarks.Find(doors, bodies, [.. gates, .. swings.Doors]);
        Opening[] doorways = [.. Opening.Merged([], swings.Doors.Concat(marked))];
        Region shut = Regions.Union(gaps.Where(gap => gap.IsGate).Select(gap => gap.Seal).Append(bodies));
        shut = Regions.Union(doorways.Select(door => door.Line).Where(line => Bridges(line, shut)).Select(Seal).Append(shut));

        Region whole = Regions.Union(Regions.Union(gaps.Select(gap => gap.Seal).Append(shut)).Pieces().Select(Regions.Filled));
        WallGap[] outer = [.. gaps.Where(gap => !gap.IsGate && !Beside(gap).All(whole.Holds))];
        Shut = Regions.Union(outer.Select(gap => gap.Seal).Append(shut));
        Openings = Opening.Merged(
            gates.Concat(outer.Select(gap => new Opening(gap.Line))).Where(gate => IsOpen(gate.Line, solids)), doorways);
    }

    /// <summary>Those that are not just the symbol of a door.</summary>
    public CadPath[] Paths { get; }

    /// <summary>Each straight line of a wall, or of its edge.</summary>
    public Point[][] Lines { get; }

    /// <summary>What hatches and widths cover.</summary>
    public Region Fills { get; }

    /// <summary>The walls and their openings, a hair thicker on every side.</summary>
    public Region Shut { get; }

    public List<Opening> Openings { get; }

    /// <summary>The symbols on a layer of doors that lie at no wall.</summary>
    public List<CadPath> StrayDoors { get; }

    private static Point[] Beside(WallGap gap) => [.. ((double[])[-1, 1])
        .Select(side => gap.Line.At(gap.Line.Length / 2, side * (gap.Thickness / 2 + Sizes.Hair)))];

    // Whether a door spans a gap that the walls alone do not show, such as one between two corners.
    private static bool Bridges(Stroke door, Region walls) => !Regions.Line(
        door.At(door.Length / 2, -Sizes.DoorOffset), door.At(door.Length / 2, Sizes.DoorOffset)).Intersects(walls)
        && new[] { door.From, door.To }.All(end => walls.IsWithinDistance(Regions.Dot(end), Sizes.DoorOffset));

    private static Region Seal(Stroke door) =>
        Regions.Area(door.Patch(-Sizes.DoorOffset, door.Length + Sizes.DoorOffset, -Sizes.Hair, Sizes.Hair));

    private static bool IsOpen(Stroke gate, IReadOnlyList<Region> solids)
    {
        Region line = Regions.Line(gate.From, gate.To);
        return line.Without(Regions.Union(solids.Where(line.Intersects))).Length >= Sizes.Crack;
    }
}
