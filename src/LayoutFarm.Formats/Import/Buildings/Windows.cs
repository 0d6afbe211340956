using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Tells windows from gates. On the layer of the walls alone, both are just gaps.</summary>
/// <param name="walls">Those of the building.</param>
/// <param name="named">What is on the layers of windows.</param>
/// <param name="unnamed">What is on the layers that were skipped only along with all the rest.</param>
internal sealed class Windows(Walls walls, CadPath[] named, CadPath[] unnamed)
{
    // Lines fill a gap if those that run along it add up to this share of its width.
    private const double Filling = 0.8;

    // The share by which a door's leaves may miss the width of their gap.
    private const double LeafMiss = 0.2;

    /// <summary>The floor without the passages that are windows. It asks if an unnamed layer may draw more.</summary>
    public FreeFloor Shut(FreeFloor floor, FloorQuestions questions)
    {
        ILookup<bool, Passage> isWindow =
            floor.Passages.Where(MayBeWindow).ToLookup(passage => Filled(passage.Opening, named) >= Filling);
        var doubts = from gap in isWindow[false].Select(passage => passage.Opening)
                     from layer in Near(gap, unnamed).GroupBy(path => path.Layer)
                     let share = Filled(gap, layer)
                     where share >= Filling
                     group (Gap: gap, Path: layer.First(), Share: share) by layer.Key;
        if (doubts.MaxBy(layer => layer.Sum(one => one.Share))?.ToArray() is [var first, ..] all)
        {
            CadPath[] layer = [.. unnamed.Where(path => path.Layer == first.Path.Layer)];
            Passage? bay = isWindow[false].FirstOrDefault(passage => HasBay(passage.Opening, layer, floor));
            throw questions.MaybeWindows(first.Path, first.Gap.Line.Middle, all.Length, bay?.Opening.Line.Middle);
        }

        if (named is [var any, ..])
        {
            questions.OnlyWindows(any, isWindow[true].Count());
        }

        return floor with { Passages = [.. floor.Passages.Except(isWindow[true])] };
    }

    private static IEnumerable<CadPath> Near(Opening gap, IEnumerable<CadPath> paths)
    {
        Rectangle box = gap.Reveal.Box();
        return paths.Where(path => path.Box.Gap(box) <= 0);
    }

    // As a multiple of its width.
    private static double Filled(Opening gap, IEnumerable<CadPath> paths)
    {
        Region reveal = gap.Reveal;
        return Near(gap, paths).SelectMany(path => path.Lines).SelectMany(Stroke.Of)
            .Where(line => line.SkewTo(gap.Line) < Sizes.Parallel && reveal.Holds(line.From) && reveal.Holds(line.To))
            .Sum(line => line.Length) / gap.Line.Length;
    }

    // Its hinge and one of its ends lie in the gap, and it spans all of that or half.
    private static bool Shuts(DrawnArc arc, Opening gap) => arc.MayBeSwing && gap.Reveal.Holds(arc.Centre)
        && (gap.Reveal.Holds(arc.First.To) || gap.Reveal.Holds(arc.Last.To))
        && ((int[])[1, 2]).Any(leaves => Math.Abs(leaves * arc.Radius / gap.Line.Length - 1) < LeafMiss);

    // Whether lines beside a gap enclose more floor beyond it.
    private bool HasBay(Opening gap, CadPath[] layer, FreeFloor floor)
    {
        Rectangle near = gap.Line.Box.Grown(gap.Line.Length);
        Region[] drawn = [.. layer.Where(path => Polygons.Holds(near, path.Box)).SelectMany(path => path.Lines)
            .Select(line => Regions.Line(line).Grown(Sizes.Hair))];
        return Regions.Union([walls.Bodies, floor.Area, gap.Reveal, .. drawn]).Pieces().SelectMany(Regions.Voids)
            .Where(space => !space.IsNarrowerThan(Sizes.Crack))
            .Any(space => Borders(space, gap.Reveal) && drawn.Any(line => Borders(space, line)));

        static bool Borders(Region space, Region edge) => space.IsWithinDistance(edge, Sizes.Slip);
    }

    // A door's arc may be on any of these layers, beside the lines of its threshold.
    private bool MayBeWindow(Passage passage) => passage.Opening is { Swing: 0 } gap && passage.Rooms.Count() == 1
        && !walls.HasDoorAt(gap.Line.Middle)
        && !Near(gap, named.Concat(unnamed)).SelectMany(path => path.Lines).SelectMany(DrawnArc.In)
            .Any(arc => Shuts(arc, gap));
}
