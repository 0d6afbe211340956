using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>A plan's walls with every door and gate shut, so that they enclose its rooms.</summary>
internal sealed class Walls
{
    // Shares of a space's edge. It is out of doors if gaps without a door make up the first, as under a canopy, or if those that
    // are wider than the second make up the third, as between two buildings.
    private const double MostlyOpen = 0.5;
    private const double WideGap = 0.1;
    private const double OpenSides = 0.35;

    // Shares of a gap's width. It holds a folding or sliding door if that comes near all of these places but one.
    private static readonly double[] Probes = [0.1, 0.3, 0.5, 0.7, 0.9];

    private readonly StrokeIndex _doorLines;
    private readonly WallGap[] _gaps;

    /// <param name="paths">What is on the layers of walls, in metres.</param>
    /// <param name="doors">What is on the layers of doors.</param>
    /// <param name="solids">The columns and obstacles. A wall that stops for one of them has no gate there.</param>
    /// <param name="obstacles">Those of them that may be walls with doorways of their own.</param>
    public Walls(
        IReadOnlyList<CadPath> paths, IReadOnlyList<CadPath> doors, IReadOnlyList<Region> solids, IReadOnlyList<Region> obstacles)
    {
        LooseLines.RequireFew([.. paths.Concat(doors).SelectMany(path => path.Lines)], paths[0]);
        _doorLines = new(doors.SelectMany(path => path.Lines).SelectMany(Stroke.Of));
        var swings = new DoorSwings(paths, doors);
        Paths = [.. paths.Where(path => !path.Lines.SelectMany(Stroke.Of).All(swings.Symbols.Contains))];
        Fills = Regions.Union(Paths.Where(path => path.IsFilled || path.Band is not []).Select(Regions.Covered));
        IEnumerable<Point[]> drawn = Paths.SelectMany(path => path.Band is [] ? path.Lines : Regions.Lines(Regions.Covered(path)))
            .SelectMany(Stroke.Of).Where(stroke => !swings.Symbols.Contains(stroke)).Select(Point[] (one) => [one.From, one.To]);
        Lines = [.. Polygons.Squared([.. drawn], Sizes.Slip).Where(line => line[0] != line[1])];
        Region bodies = WallBodies.Of(Lines);
        List<WallGap> gaps = WallGap.In(bodies);
        if (WallGap.OpenJambs(gaps) is [_, ..] jambs)
        {
            bodies = WallBodies.Of(Polygons.Squared([.. Lines, .. jambs], Sizes.Slip));
            gaps = WallGap.In(bodies);
        }

        gaps = gaps.ConvertAll(gap => gap with { IsGate = gap.IsGate || HoldsLeaves(gap.Line, swings) });
        WallGap[] amongObstacles = ObstacleGaps.In(obstacles, bodies);
        Opening[] gates = [.. gaps.Where(gap => gap.IsGate).Concat(amongObstacles).Select(gap => gap.Opening)];
        (List<Opening> marked, StrayDoors) = DoorMarks.Find(doors, bodies, [.. gates, .. swings.Doors]);
        Opening[] doorways = [.. Opening.Merged([], swings.Doors.Concat(marked))];
        Region gated = Regions.Union(gaps.Where(gap => gap.IsGate).Select(gap => gap.Seal).Append(bodies));
        Bodies = Regions.Union(doorways.Where(door => Bridges(door.Line, gated)).Select(door => Seal(door.Line)).Append(bodies));

        WallGap[] enclosing = Enclosing([.. gaps]);
        Mouths = OpenCorridors.Mouths(Sealed(enclosing));
        _gaps = [.. enclosing, .. Mouths];
        Shut = Sealed(_gaps);
        Openings = Opening.Merged(
            _gaps.Concat(amongObstacles).Where(gap => IsOpen(gap.Line, solids)).Select(gap => gap.Opening), doorways);
    }

    /// <summary>Those that are not just the symbol of a door.</summary>
    public CadPath[] Paths { get; }

    /// <summary>Each straight line of a wall, or of its edge.</summary>
    public Point[][] Lines { get; }

    /// <summary>What hatches and widths cover.</summary>
    public Region Fills { get; }

    /// <summary>The walls with their gaps open, a hair thicker on every side.</summary>
    public Region Bodies { get; }

    /// <summary>The same with their gaps shut.</summary>
    public Region Shut { get; }

    public List<Opening> Openings { get; }

    /// <summary>The open ends of corridors.</summary>
    public WallGap[] Mouths { get; }

    /// <summary>The symbols on a layer of doors that lie at no wall.</summary>
    public List<CadPath> StrayDoors { get; }

    /// <summary>The walls with only those gaps shut that lead out of a building.</summary>
    public Region Around(Region building) => Sealed(_gaps.Where(gap => gap.LeadsOutOf(building)));

    /// <summary>Whether a layer of doors has a line near a point.</summary>
    public bool HasDoorAt(Point point) => _doorLines.Near(point, Sizes.DoorOffset).Any();

    public CadPath Nearest(Point point) => Paths.MinBy(path => Regions.Line(path.Lines.First()).Distance(Regions.Dot(point)))!;

    // Whether a door spans a gap that the walls alone do not show, such as one between two corners.
    private static bool Bridges(Stroke door, Region walls) => !Regions.Line(
        door.At(door.Length / 2, -Sizes.DoorOffset), door.At(door.Length / 2, Sizes.DoorOffset)).Intersects(walls)
        && new[] { door.From, door.To }.All(end => walls.IsWithinDistance(Regions.Dot(end), Sizes.DoorOffset));

    private static Region Seal(Stroke door) =>
        Regions.Area(door.Patch(-Sizes.DoorOffset, door.Length + Sizes.DoorOffset, -Sizes.Hair, Sizes.Hair));

    private static double Share(Polygon space, IEnumerable<WallGap> gaps) =>
        space.Shell.CutTo(Regions.Union(gaps.Select(gap => gap.Seal)).Grown(Sizes.Hair)).Length / space.Shell.Length;

    private static bool IsOpen(Stroke gate, IReadOnlyList<Region> solids)
    {
        Region line = Regions.Line(gate.From, gate.To);
        return line.Without(Regions.Union(solids.Where(line.Intersects))).Length >= Sizes.Crack;
    }

    private bool HoldsLeaves(Stroke gap, DoorSwings swings) => gap.Length <= Sizes.WidestGate
        && Probes.Count(share => _doorLines.Near(gap.At(share * gap.Length), Sizes.DoorOffset).All(swings.Symbols.Contains)) <= 1;

    // The gates, and whichever other gaps close the building.
    private WallGap[] Enclosing(WallGap[] gaps)
    {
        Region whole = Regions.Union(Sealed(gaps).Pieces().Select(Regions.Filled));
        WallGap[] outer = [.. gaps.Where(gap => gap.LeadsOutOf(whole))];
        WallGap[] needed = [.. gaps.Where(gap => gap.IsGate).Union(outer)];
        WallGap[] open = [.. from space in whole.Without(Sealed(needed)).Pieces()
            where !space.IsNarrowerThan(Sizes.Cavity)
            let beside = outer.Where(gap => space.IsWithinDistance(Regions.Dot(gap.Line.Middle), gap.Thickness)
                && !HasDoorAt(gap.Line.Middle)).ToArray()
            where Share(space, beside) > MostlyOpen
                || Share(space, beside.Where(gap => gap.Line.Length > WideGap * space.Shell.Length)) > OpenSides
            from gap in beside
            select gap];
        return open is [] ? needed : Enclosing([.. gaps.Except(open)]);
    }

    private Region Sealed(IEnumerable<WallGap> gaps) => Regions.Union(gaps.Select(gap => gap.Seal).Append(Bodies));
}
