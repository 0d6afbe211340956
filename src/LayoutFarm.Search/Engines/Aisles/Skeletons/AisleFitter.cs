using System.Runtime.InteropServices;
using LayoutFarm.Geometry;
using LayoutFarm.Search.Engines.Aisles.Needs;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>Fits aisles round the fixed parts.</summary>
internal sealed class AisleFitter(AisleModel model)
{
    private readonly List<Segment> _runs = [];
    private readonly Rectangle[] _existing = [.. model.Site.Aisles];

    /// <summary>Makes each aisle as long as it can be, and leaves out those that have no room at all.</summary>
    public void Stretch(FixedParts parts, List<Aisle> aisles)
    {
        int kept = 0;
        for (int a = 0; a < aisles.Count; a++)
        {
            Aisle aisle = aisles[a];
            if (LineOf(parts, aisle) is { } line)
            {
                aisles[kept++] = aisle with { Line = line };
            }
        }

        CollectionsMarshal.SetCount(aisles, kept);
    }

    /// <summary>Leaves out the aisles outside the longest group that is joined.</summary>
    public void KeepJoined(List<Aisle> aisles)
    {
        ReadOnlySpan<Aisle> all = CollectionsMarshal.AsSpan(aisles);
        Span<int> groups = stackalloc int[all.Length];
        Span<double> lengths = stackalloc double[all.Length];
        for (int a = 0; a < groups.Length; a++)
        {
            groups[a] = a;
            lengths[a] = all[a].Line.Length;
            for (int b = 0; b < a; b++)
            {
                if (groups[b] != a && AisleGraph.Meet(all[a].Line, all[b].Line, model.Slack))
                {
                    lengths[a] += lengths[groups[b]];
                    lengths[groups[b]] = -1;
                    groups[..a].Replace(groups[b], a);
                }
            }
        }

        int longest = 0;
        for (int a = 1; a < lengths.Length; a++)
        {
            longest = lengths[a] > lengths[longest] ? a : longest;
        }

        for (int a = groups.Length - 1; a >= 0; a--)
        {
            if (groups[a] != longest)
            {
                aisles.RemoveAt(a);
            }
        }
    }

    /// <summary>The floor that an aisle keeps clear. Within one that exists already, it is as wide as that.</summary>
    public Rectangle Lane(in Segment line)
    {
        Rectangle lane = line.Align(line.Swept(model.Half));
        foreach (Rectangle box in _existing)
        {
            Rectangle existing = line.Align(box);
            if (existing.Width >= existing.Height && existing.GapX(lane) < -lane.Width / 2
                && existing.Y <= lane.Y + model.Noise && existing.Top >= lane.Top - model.Noise)
            {
                lane = lane with { Y = existing.Y, Height = existing.Height };
            }
        }

        return line.Align(lane);
    }

    // The run that has most in common with where the aisle was.
    private Segment? LineOf(FixedParts parts, in Aisle aisle)
    {
        Segment? best = null;
        double most = double.NegativeInfinity;
        foreach (Segment run in CollectionsMarshal.AsSpan(parts.Runs(aisle.Line.Vertical, aisle.Line.At, _runs)))
        {
            Segment line = run with { From = double.MaxNative(run.From, aisle.From), To = double.MinNative(run.To, aisle.To) };
            double common = double.MinNative(line.To, aisle.Line.To) - double.MaxNative(line.From, aisle.Line.From);
            if (line.Length >= -model.Slack && common > most)
            {
                best = line with { To = double.MaxNative(line.From, line.To) };
                most = common;
            }
        }

        return best;
    }
}
