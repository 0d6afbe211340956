using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Finds the doors that are drawn as an arc about their hinge, mostly with their leaf along one end of it.</summary>
internal sealed class DoorSwings
{
    // In metres: how far the lines of a leaf lie beside the end of its arc. And the share by which they may be longer or shorter.
    private const double LeafThickness = 0.08;
    private const double LeafMiss = 0.25;

    // In radians: the least angle at which a leaf meets its arc.
    private const double Crosswise = 1;

    // In metres beyond the hinge and the tip: where the wall that holds a door is looked for.
    private static readonly double[] Probes = [0.2, 0.7, 1.2];

    private readonly StrokeIndex _walls;
    private readonly StrokeIndex _all;

    public DoorSwings(IReadOnlyList<CadPath> walls, IReadOnlyList<CadPath> doors)
    {
        _walls = new(walls.SelectMany(path => path.Lines).SelectMany(Stroke.Of));
        _all = new(_walls.All.Concat(doors.SelectMany(path => path.Lines).SelectMany(Stroke.Of)));
        Find(walls, areDoors: false);
        Find(doors, areDoors: true);
    }

    public List<Opening> Doors { get; } = [];

    /// <summary>Their arcs and leaves, which are no walls.</summary>
    public HashSet<Stroke> Symbols { get; } = [];

    private static bool LiesOn(Stroke radius, Point point) => Math.Abs(radius.Across(point)) <= LeafThickness
        && radius.Along(point) / radius.Length is >= -LeafMiss and <= 1 + LeafMiss;

    private void Find(IReadOnlyList<CadPath> paths, bool areDoors)
    {
        foreach (DrawnArc arc in paths.SelectMany(path => path.Lines).SelectMany(DrawnArc.In).Select(Hinged)
            .Where(arc => arc.MayBeSwing))
        {
            int lead = Shutness(arc.First) - Shutness(arc.Last);
            (Stroke shut, Stroke open) = lead >= 0 ? (arc.First, arc.Last) : (arc.Last, arc.First);
            Stroke[] wall = [.. WallsBeside(shut)];

            // Among walls, an arc may as well be a rounded corner or a round room.
            bool hangsOnWall = wall is not [] && _walls.Near(arc.Centre, Sizes.DoorOffset).Any();
            if (areDoors || (lead != 0 && hangsOnWall && EndsFree(arc, open)))
            {
                Doors.Add(new(wall is [] ? shut : Aligned(shut, wall.MaxBy(face => face.Length)), arc.Radius));
                Symbols.UnionWith([.. arc.Chords, .. HasLeaf(open) ? Leaf(open) : []]);
            }
        }
    }

    // An arc that was drawn by eye has its centre anywhere. The leaf that ends on it shows the hinge.
    private DrawnArc Hinged(DrawnArc arc) => HasLeaf(arc.First) || HasLeaf(arc.Last) ? arc : (
        from chord in (Stroke[])[arc.Chords[0], new(arc.Chords[^1].To, arc.Chords[^1].From)]
        from line in _all.Near(chord.From, LeafThickness)
        from hinge in (Point[])[line.From, line.To]
        let hinged = arc with { Centre = hinge }
        where line.Length >= Sizes.ShortestLeaf && line.SkewTo(chord) > Crosswise
            && Fits(hinged.First, line) && Fits(hinged.Last, line)
            && hinge.DistanceTo(arc.Centre, Distance.Euclidean) is > LeafThickness and < Sizes.ShortestLeaf
        select hinged).FirstOrDefault(arc);

    private static bool Fits(Stroke radius, Stroke leaf) => Math.Abs(radius.Length / leaf.Length - 1) < LeafMiss;

    private static Stroke Aligned(Stroke shut, Stroke wall) => new(shut.From, wall.At(
        wall.Along(shut.From) + Math.CopySign(shut.Length, wall.Along(shut.To) - wall.Along(shut.From)), wall.Across(shut.From)));

    // A door is shut where the wall goes on at both of its ends, and its leaf is drawn where it is open.
    private int Shutness(Stroke radius) => WallsBeside(radius).Count() - (HasLeaf(radius) ? Probes.Length + 1 : 0);

    // One line of wall for each probe that finds any.
    private IEnumerable<Stroke> WallsBeside(Stroke radius) => Probes
        .SelectMany(beyond => (Point[])[radius.At(-beyond), radius.At(radius.Length + beyond)])
        .SelectMany(probe => _walls.Near(probe, Sizes.DoorOffset)
            .Where(face => face.SkewTo(radius) < Sizes.Parallel && face.Along(probe) > 0 && face.Along(probe) < face.Length)
            .Take(1));

    private IEnumerable<Stroke> Leaf(Stroke radius) => _all.Near(radius.Box.Grown(LeafThickness))
        .Where(stroke => LiesOn(radius, stroke.From) && LiesOn(radius, stroke.To));

    private bool HasLeaf(Stroke radius) => Leaf(radius).Any(stroke => stroke.Length >= (1 - LeafMiss) * radius.Length);

    private bool EndsFree(DrawnArc arc, Stroke open) =>
        HasLeaf(open) || !_walls.Near(open.To, LeafThickness).Except(arc.Chords).Any();
}
