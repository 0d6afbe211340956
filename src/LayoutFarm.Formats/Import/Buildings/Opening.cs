using LayoutFarm.Formats.Cad;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>A door or a gate.</summary>
/// <param name="Line">Along its wall, from jamb to jamb.</param>
/// <param name="Swing">The length of its leaf, if that swings.</param>
internal sealed record Opening(Stroke Line, double Swing = 0)
{
    // In metres: leaves that come this near each other make one door.
    private const double Meeting = 0.15;

    // In metres: how far a frame or a sill may stand out from a gap.
    private const double Frame = 0.12;

    /// <summary>That of its wall, if it is a gap in that. Null for a door that is drawn on an unbroken wall.</summary>
    public double? Thickness { get; init; }

    public string Name => Swing > 0 ? "Door" : "Gate";

    /// <summary>The piece of wall that it takes, with room for its frame.</summary>
    public Region Reveal
    {
        get
        {
            double half = Thickness.GetValueOrDefault() / 2 + Frame;
            return Regions.Area(Line.Patch(-Frame, Line.Length + Frame, -half, half));
        }
    }

    /// <summary>Each once, although a gap is found from both sides, and may hold a door of two leaves.</summary>
    public static List<Opening> Merged(IEnumerable<Opening> gaps, IEnumerable<Opening> doors)
    {
        List<Opening> merged = [];
        foreach (Opening gap in gaps.Where(gap => !merged.Exists(other => other.Shared(gap) > gap.Line.Length / 2)))
        {
            merged.Add(gap);
        }

        int fromGaps = merged.Count;
        foreach (Opening door in doors)
        {
            int i = merged.FindIndex(other => other.Shared(door) > -Meeting);
            if (i < 0 || (i < fromGaps && merged[i].Shared(door) < door.Line.Length / 2))
            {
                merged.Add(door);
                continue;
            }

            // The jambs of a gap are surer than the ends of a symbol.
            Stroke line = merged[i].Line;
            double[] ends = [0, line.Length, line.Along(door.Line.From), line.Along(door.Line.To)];
            merged[i] = merged[i] with
            {
                Line = i < fromGaps ? line : new(line.At(ends.Min()), line.At(ends.Max())),
                Swing = Math.Max(merged[i].Swing, door.Swing),
            };
        }

        return merged;
    }

    // The length of wall that both take, or minus that between them.
    private double Shared(Opening other)
    {
        (double from, double to) = (Line.Along(other.Line.From), Line.Along(other.Line.To));
        return Line.SkewTo(other.Line) > Sizes.Parallel || Math.Abs(Line.Across(other.Line.Middle)) > Sizes.DoorOffset
            ? double.NegativeInfinity
            : Math.Min(Line.Length, Math.Max(from, to)) - Math.Max(0, Math.Min(from, to));
    }
}
