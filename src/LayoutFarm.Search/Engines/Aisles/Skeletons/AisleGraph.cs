using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>The distances along aisles that are all joined. It ignores any shorter way over other free floor.</summary>
internal sealed class AisleGraph
{
    /// <summary>Longer than any trip, and short enough to be added to itself.</summary>
    public const float Far = 1e30f;

    private readonly List<List<Stop>> _stops = [];

    /// <summary>A lone aisle has one that nothing reaches.</summary>
    public int Junctions { get; private set; }

    /// <summary>From each junction to each.</summary>
    public float[] Between { get; private set; } = [];

    /// <summary>The steps that finding the distances took.</summary>
    public long Work => (long)Junctions * Junctions * Junctions / 2;

    /// <summary>Whether two aisles cross, or one carries the other on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Meet(in Segment a, in Segment b, double slack) => a.Vertical != b.Vertical
        ? a.Spans(b.At, slack) && b.Spans(a.At, slack)
        : Math.Abs(a.At - b.At) <= slack && double.MaxNative(a.From, b.From) <= double.MinNative(a.To, b.To) + slack;

    public void Join(ReadOnlySpan<Aisle> aisles, double slack)
    {
        int count = 0;
        for (int a = 0; a < aisles.Length; a++)
        {
            if (a == _stops.Count)
            {
                _stops.Add([]);
            }

            _stops[a].Clear();
            Segment line = aisles[a].Line;
            for (int b = 0; b < a; b++)
            {
                Segment other = aisles[b].Line;
                if (Meet(line, other, slack))
                {
                    bool inLine = line.Vertical == other.Vertical;
                    double joint = Math.Max(line.From, other.From);
                    Insert(_stops[a], new((float)(inLine ? joint : other.At), count));
                    Insert(_stops[b], new((float)(inLine ? joint : line.At), count++));
                }
            }
        }

        Junctions = Math.Max(1, count);
        Between = Between.Length < Junctions * Junctions ? new float[Junctions * Junctions] : Between;
        Between.AsSpan(0, Junctions * Junctions).Fill(Far);
        for (int a = 0; a < aisles.Length; a++)
        {
            Connect(_stops[a]);
        }

        Shorten();
    }

    /// <summary>The junctions on an aisle, in order.</summary>
    public ReadOnlySpan<Stop> Stops(int aisle) => CollectionsMarshal.AsSpan(_stops[aisle]);

    /// <summary>The nearest junction on each side of a place on an aisle, or twice the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Stop Low, Stop High) Around(int aisle, float along)
    {
        ReadOnlySpan<Stop> stops = Stops(aisle);
        int below = 0;
        foreach (Stop stop in stops)
        {
            below += stop.Along < along ? 1 : 0;
        }

        return stops.IsEmpty ? default : (stops[Math.Max(0, below - 1)], stops[Math.Min(stops.Length - 1, below)]);
    }

    private static void Insert(List<Stop> stops, Stop stop)
    {
        int place = stops.Count;
        while (place > 0 && stops[place - 1].Along > stop.Along)
        {
            place--;
        }

        stops.Insert(place, stop);
    }

    private void Connect(List<Stop> stops)
    {
        foreach (Stop from in CollectionsMarshal.AsSpan(stops))
        {
            foreach (Stop to in CollectionsMarshal.AsSpan(stops))
            {
                ref float way = ref Between[from.Junction * Junctions + to.Junction];
                way = float.MinNative(way, Math.Abs(from.Along - to.Along));
            }
        }
    }

    // Floyd and Warshall's algorithm.
    private void Shorten()
    {
        for (int via = 0; via < Junctions; via++)
        {
            ReadOnlySpan<float> onward = Between.AsSpan(via * Junctions, Junctions);
            for (int from = 0; from < Junctions; from++)
            {
                Span<float> row = Between.AsSpan(from * Junctions, Junctions);
                float first = row[via];
                for (int to = 0; to < row.Length && first < Far; to++)
                {
                    row[to] = float.MinNative(row[to], first + onward[to]);
                }
            }
        }
    }
}

/// <summary>A junction, at its place along one of its aisles.</summary>
internal readonly record struct Stop(float Along, int Junction);
