using System.Runtime.CompilerServices;
using LayoutFarm.Geometry;

namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>The distances along aisles that are all joined. It ignores any shorter way over other free floor.</summary>
internal sealed class AisleGraph
{
    private readonly List<(double Along, int Junction)>[] _junctions;
    private readonly double[] _between;
    private readonly int _count;

    public AisleGraph(ReadOnlySpan<Aisle> aisles, double slack)
    {
        _junctions = new List<(double, int)>[aisles.Length];
        for (int a = 0; a < aisles.Length; a++)
        {
            _junctions[a] = [];
            for (int b = 0; b < a; b++)
            {
                if (Meeting(aisles[a].Line, aisles[b].Line, slack) is { } point)
                {
                    _junctions[a].Add((aisles[a].Line.Along(point), _count));
                    _junctions[b].Add((aisles[b].Line.Along(point), _count++));
                }
            }
        }

        _between = new double[_count * _count];
        Array.Fill(_between, double.PositiveInfinity);
        foreach (List<(double Along, int Junction)> stops in _junctions)
        {
            stops.Sort();
            foreach ((double Along, int Junction) from in stops)
            {
                foreach ((double Along, int Junction) to in stops)
                {
                    ref double way = ref _between[from.Junction * _count + to.Junction];
                    way = Math.Min(way, Math.Abs(from.Along - to.Along));
                }
            }
        }

        Shorten();
    }

    /// <summary>The steps that finding the distances took.</summary>
    public long Work => (long)_count * _count * _count;

    /// <summary>Where two aisles cross, or one carries the other on.</summary>
    public static Point? Meeting(in Segment a, in Segment b, double slack) =>
        a.Crosses(b, slack) ? a.PointAt(b.At)
        : a.Vertical == b.Vertical && Math.Abs(a.At - b.At) <= slack && Math.Max(a.From, b.From) <= Math.Min(a.To, b.To) + slack
            ? a.PointAt(Math.Max(a.From, b.From))
            : null;

    public Port PortAt(int aisle, double along, double inside, DoorUse use)
    {
        List<(double Along, int Junction)> stops = _junctions[aisle];
        if (stops.Count == 0)
        {
            return new(aisle, use, along, inside, 0, 0, 0, 0);
        }

        int above = 0;
        while (above < stops.Count - 1 && stops[above].Along < along)
        {
            above++;
        }

        (double Along, int Junction) low = stops[Math.Max(0, above - 1)];
        (double Along, int Junction) high = stops[above];
        return new(aisle, use, along, inside, low.Junction, high.Junction,
            Math.Abs(along - low.Along), Math.Abs(along - high.Along));
    }

    /// <summary>The shortest trip from one department to another, from centre to centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Trip(in Ports from, in Ports to)
    {
        double shortest = double.PositiveInfinity;
        for (int i = 0; i < from.Count; i++)
        {
            Port exit = from[i];
            for (int j = 0; j < to.Count && exit.Use != DoorUse.In; j++)
            {
                Port entrance = to[j];
                if (entrance.Use != DoorUse.Out)
                {
                    shortest = double.MinNative(shortest, exit.Inside + Between(exit, entrance) + entrance.Inside);
                }
            }
        }

        return shortest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Between(in Port a, in Port b)
    {
        if (a.Aisle == b.Aisle)
        {
            return Math.Abs(a.Along - b.Along);
        }

        int low = a.Low * _count;
        int high = a.High * _count;
        return double.MinNative(
            a.ToLow + double.MinNative(_between[low + b.Low] + b.ToLow, _between[low + b.High] + b.ToHigh),
            a.ToHigh + double.MinNative(_between[high + b.Low] + b.ToLow, _between[high + b.High] + b.ToHigh));
    }

    // Floyd and Warshall's algorithm.
    private void Shorten()
    {
        for (int via = 0; via < _count; via++)
        {
            ReadOnlySpan<double> onward = _between.AsSpan(via * _count, _count);
            for (int from = 0; from < _count; from++)
            {
                Span<double> row = _between.AsSpan(from * _count, _count);
                double first = row[via];
                for (int to = 0; to < row.Length && double.IsFinite(first); to++)
                {
                    row[to] = double.MinNative(row[to], first + onward[to]);
                }
            }
        }
    }
}
