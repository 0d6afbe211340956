using System.Buffers;
using LayoutFarm.Cancellation;
using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>
/// The lengths of the shortest ways between stops, on far fewer nodes than the <see cref="AisleNetwork"/> that traces them
/// (Clarkson, Kapoor and Vaidya 1987). A shortest way goes from corner to corner across rectangles of free floor. So the stops
/// and corners are halved by a line along y, each is joined to that line, and each half is treated likewise.
/// </summary>
internal sealed class DistanceGraph
{
    /// <summary>In place of a piece of floor: no vehicle fits there.</summary>
    public const int Nowhere = -1;

    private readonly DrivableFloor _floor;
    private readonly List<(int From, int To, double Length)> _joins = [];
    private readonly int[] _firstEdge;
    private readonly (int To, double Length)[] _edges;
    private readonly int[] _pieces;
    private int _nodes;

    public DistanceGraph(DrivableFloor floor, IReadOnlyList<Point> stops)
    {
        _floor = floor;
        Point[] points = [.. stops, .. floor.Corners];
        (List<Segment> rows, int[] rowOf) = floor.RunsThrough(points, vertical: false);
        _nodes = points.Length;
        Halve([.. Enumerable.Range(0, points.Length).Where(node => rowOf[node] != DrivableFloor.NoRun)
            .Select(node => new Place(node, points[node].X, rows[rowOf[node]])).OrderBy(place => place.X)]);
        (_firstEdge, _edges) = Edges();
        _pieces = [.. Enumerable.Repeat(Nowhere, _nodes)];
        for (int stop = 0; stop < stops.Count; stop++)
        {
            if (rowOf[stop] != DrivableFloor.NoRun && _pieces[stop] == Nowhere)
            {
                Flood(stop);
            }
        }
    }

    public int Nodes => _nodes;

    /// <summary>A number that all stops share between which a vehicle can drive.</summary>
    public int PieceOf(int stop) => _pieces[stop];

    /// <summary>The lengths of the shortest ways to some stops, from starts that each have a length behind them.</summary>
    public double[] Distances(ReadOnlySpan<(int Stop, double Length)> starts, int[] ends)
    {
        Interruption.Check();
        double[] distances = ArrayPool<double>.Shared.Rent(_nodes);
        distances.AsSpan(0, _nodes).Fill(double.PositiveInfinity);
        var queue = new PriorityQueue<int, double>();
        foreach ((int stop, double length) in starts)
        {
            Reach(stop, length);
        }

        // Nothing that is still in the queue can shorten a way that is no longer than the first there.
        for (int waiting = 0; waiting < ends.Length && queue.TryDequeue(out int node, out double length);)
        {
            for (int edge = _firstEdge[node]; edge < _firstEdge[node + 1] && length == distances[node]; edge++)
            {
                Reach(_edges[edge].To, length + _edges[edge].Length);
            }

            while (waiting < ends.Length && distances[ends[waiting]] <= length)
            {
                waiting++;
            }
        }

        double[] found = Array.ConvertAll(ends, end => distances[end]);
        ArrayPool<double>.Shared.Return(distances);
        return found;

        void Reach(int node, double length)
        {
            if (length < distances[node])
            {
                distances[node] = length;
                queue.Enqueue(node, length);
            }
        }
    }

    private void Halve(ReadOnlySpan<Place> places)
    {
        if (places.Length < 2)
        {
            return;
        }

        double x = places[places.Length / 2].X;
        (int left, int right) = (0, 0);
        List<Place> reaching = [];
        foreach (Place place in places)
        {
            left += place.X < x ? 1 : 0;
            right += place.X > x ? 1 : 0;
            if (place.Row.Spans(x, _floor.Slack))
            {
                reaching.Add(place);
            }
        }

        foreach (Segment column in reaching.Count > 1 ? _floor.Runs(vertical: true, x) : [])
        {
            JoinAlong(x, [.. reaching.Where(place => column.Spans(place.Row.At, _floor.Slack)).OrderBy(place => place.Row.At)]);
        }

        Halve(places[..left]);
        Halve(places[^right..]);
    }

    // Places that all lie to one side of the line are joined within their half.
    private void JoinAlong(double x, Place[] places)
    {
        if (places.Length < 2 || Array.TrueForAll(places, place => place.X < x) || Array.TrueForAll(places, place => place.X > x))
        {
            return;
        }

        for (int k = 0; k < places.Length; k++)
        {
            double rise = k > 0 ? places[k].Row.At - places[k - 1].Row.At : 0;
            _nodes += k == 0 || rise > 0 ? 1 : 0;
            _joins.Add((places[k].Node, _nodes - 1, Math.Abs(places[k].X - x)));
            if (rise > 0)
            {
                _joins.Add((_nodes - 2, _nodes - 1, rise));
            }
        }
    }

    // Each join in both directions, by the node that it leaves.
    private (int[] First, (int, double)[] Edges) Edges()
    {
        int[] first = new int[_nodes + 1];
        foreach ((int from, int to, _) in _joins)
        {
            first[from]++;
            first[to]++;
        }

        for (int node = 0; node < _nodes; node++)
        {
            first[node + 1] += first[node];
        }

        var edges = new (int, double)[2 * _joins.Count];
        foreach ((int from, int to, double length) in _joins)
        {
            edges[--first[from]] = (to, length);
            edges[--first[to]] = (from, length);
        }

        return (first, edges);
    }

    private void Flood(int stop)
    {
        var waiting = new Stack<int>([stop]);
        _pieces[stop] = stop;
        while (waiting.TryPop(out int node))
        {
            foreach ((int next, _) in _edges.AsSpan(_firstEdge[node].._firstEdge[node + 1]))
            {
                if (_pieces[next] == Nowhere)
                {
                    _pieces[next] = stop;
                    waiting.Push(next);
                }
            }
        }
    }

    /// <summary>A stop or a corner, and the run along x that it lies on.</summary>
    private readonly record struct Place(int Node, double X, Segment Row);
}
