using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>Fits aisles round the fixed parts.</summary>
internal static class AisleFitter
{
    /// <summary>Each aisle as long as it can be, less those outside the longest group that is joined.</summary>
    public static Aisle[] Fit(FixedParts parts, IEnumerable<Aisle> wished) =>
        parts.Model.HasTravel ? LongestGroup(Lines(parts, wished), parts.Model.Site.Slack) : [.. Lines(parts, wished)];

    /// <summary>Each aisle as long as it can be, less those that have no room at all.</summary>
    public static List<Aisle> Lines(FixedParts parts, IEnumerable<Aisle> wished)
    {
        List<Aisle> fitted = [];
        foreach (Aisle aisle in wished)
        {
            if (LineOf(parts, aisle) is { } line)
            {
                fitted.Add(aisle with { Line = line });
            }
        }

        return fitted;
    }

    /// <summary>The floor that an aisle keeps clear. Within one that exists already, it is as wide as that.</summary>
    public static Rectangle Lane(AisleModel model, Segment line)
    {
        Rectangle lane = line.Align(line.Swept(model.Half));
        for (int k = 0; k < model.Site.Aisles.Count; k++)
        {
            Rectangle existing = line.Align(model.Site.Aisles[k]);
            if (existing.Width >= existing.Height && existing.GapX(lane) < -lane.Width / 2
                && existing.Y <= lane.Y + model.Noise && existing.Top >= lane.Top - model.Noise)
            {
                lane = lane with { Y = existing.Y, Height = existing.Height };
            }
        }

        return line.Align(lane);
    }

    // The run that has most in common with where the aisle was.
    private static Segment? LineOf(FixedParts parts, Aisle aisle)
    {
        Segment? best = null;
        double most = double.NegativeInfinity;
        foreach (Segment run in parts.Runs(aisle.Line.Vertical, aisle.Line.At))
        {
            Segment line = run with { From = Math.Max(run.From, aisle.From), To = Math.Min(run.To, aisle.To) };
            double common = Math.Min(line.To, aisle.Line.To) - Math.Max(line.From, aisle.Line.From);
            if (line.Length >= -parts.Model.Site.Slack && common > most)
            {
                best = line with { To = Math.Max(line.From, line.To) };
                most = common;
            }
        }

        return best;
    }

    private static Aisle[] LongestGroup(List<Aisle> aisles, double slack)
    {
        int[] groups = new int[aisles.Count];
        double[] lengths = new double[aisles.Count];
        for (int a = 0; a < groups.Length; a++)
        {
            groups[a] = a;
            lengths[a] = aisles[a].Line.Length;
            for (int b = 0; b < a; b++)
            {
                if (groups[b] != a && AisleGraph.Meeting(aisles[a].Line, aisles[b].Line, slack) is not null)
                {
                    lengths[a] += lengths[groups[b]];
                    lengths[groups[b]] = -1;
                    groups.AsSpan(0, a).Replace(groups[b], a);
                }
            }
        }

        int longest = lengths.Length > 0 ? Array.IndexOf(lengths, lengths.Max()) : 0;
        return [.. aisles.Where((_, a) => groups[a] == longest)];
    }
}
