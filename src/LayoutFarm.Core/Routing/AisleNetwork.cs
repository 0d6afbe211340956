using LayoutFarm.Cancellation;
using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>
/// The lines on which shortest ways run. A way along x and y can be pulled taut, at no cost, until each of its pieces passes
/// through one of its ends or a corner. So the runs through the stops and corners hold a shortest way between any two stops.
/// </summary>
internal sealed class AisleNetwork
{
    /// <summary>In place of a node: no vehicle fits there, or no run goes on.</summary>
    public const int None = -1;

    private const int Directions = 4;

    private readonly double _sameLine;
    private readonly List<Point> _nodes = [];

    // For each node, the next one to the left, to the right, below and above.
    private readonly List<int> _next = [];

    public AisleNetwork(DrivableFloor floor, IReadOnlyList<Point> stops)
    {
        _sameLine = DrivableFloor.SameLine * floor.Slack;
        Point[] points = [.. stops, .. floor.Corners];
        (List<Segment> rows, int[] rowOf) = floor.RunsThrough(points, vertical: false);
        (List<Segment> columns, int[] columnOf) = floor.RunsThrough(points, vertical: true);
        Dictionary<(int, int), int> atStops = Enumerable.Range(0, stops.Count)
            .Select(stop => (rowOf[stop], columnOf[stop])).Distinct().ToDictionary(crossing => crossing, _ => None);
        int[] below = [.. columns.Select(_ => None)];
        foreach ((int r, Segment row) in rows.Index())
        {
            Interruption.Check();
            int left = None;
            for (int c = 0; c < columns.Count && columns[c].At <= row.To + floor.Slack; c++)
            {
                if (row.Crosses(columns[c], floor.Slack))
                {
                    left = below[c] = AddNode(new(columns[c].At, row.At), left, below[c]);
                    if (atStops.ContainsKey((r, c)))
                    {
                        atStops[(r, c)] = left;
                    }
                }
            }
        }

        Stops = [.. Enumerable.Range(0, stops.Count).Select(stop => atStops[(rowOf[stop], columnOf[stop])])];
    }

    /// <summary>The node of each stop.</summary>
    public int[] Stops { get; }

    public IReadOnlyList<Point> Nodes => _nodes;

    /// <summary>The length of the shortest way to each node, from starts that each have a length behind them.</summary>
    public double[] Distances(IEnumerable<(int Node, double Length)> starts)
    {
        Interruption.Check();
        double[] distances = new double[_nodes.Count];
        Array.Fill(distances, double.PositiveInfinity);
        var queue = new PriorityQueue<int, double>();
        foreach ((int node, double length) in starts)
        {
            Reach(node, length);
        }

        while (queue.TryDequeue(out int node, out double length))
        {
            for (int direction = 0; direction < Directions && length == distances[node]; direction++)
            {
                if (_next[Directions * node + direction] is var next and not None)
                {
                    Reach(next, length + Step(node, next));
                }
            }
        }

        return distances;

        void Reach(int node, double length)
        {
            // Many ways are equally long, and one that only rounds lower is not worth following.
            if (length < distances[node] - DrivableFloor.SameLine * _sameLine)
            {
                distances[node] = length;
                queue.Enqueue(node, length);
            }
        }
    }

    /// <summary>The nodes of a shortest way from a node back to a start. It turns only where it must.</summary>
    public List<int> WayBack(int node, double[] distances)
    {
        List<int> way = [node];
        for (int direction = 0, tried = 0; tried < Directions;)
        {
            int next = _next[Directions * node + direction];
            if (next != None && distances[next] < distances[node]
                && distances[next] + Step(node, next) <= distances[node] + _sameLine)
            {
                way.Add(next);
                node = next;
                tried = 0;
            }
            else
            {
                direction = (direction + 1) % Directions;
                tried++;
            }
        }

        return way;
    }

    /// <summary>A way as its straight pieces.</summary>
    public IEnumerable<Segment> Pieces(IReadOnlyList<int> way)
    {
        for (int first = 0, last = 1; last < way.Count; last++)
        {
            if (last + 1 == way.Count || !InLine(_nodes[way[first]], _nodes[way[last + 1]]))
            {
                yield return Segment.Between(_nodes[way[first]], _nodes[way[last]]);
                first = last;
            }
        }

        static bool InLine(Point a, Point b) => a.X == b.X || a.Y == b.Y;
    }

    private int AddNode(Point point, int left, int below)
    {
        int node = _nodes.Count;
        _nodes.Add(point);
        _next.AddRange(left, None, below, None);
        if (left != None)
        {
            _next[Directions * left + 1] = node;
        }

        if (below != None)
        {
            _next[Directions * below + 3] = node;
        }

        return node;
    }

    private double Step(int from, int to) => _nodes[from].DistanceTo(_nodes[to], Distance.Rectilinear);
}
