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

    // As a share of the slack. Lines this near each other are one line, apart from rounding.
    private const double SameLine = 1e-4;

    private const int Directions = 4;

    private readonly double _slack;
    private readonly List<Point> _nodes = [];

    // For each node, the next one to the left, to the right, below and above.
    private readonly List<int> _next = [];

    public AisleNetwork(DrivableFloor floor, IReadOnlyList<Point> stops)
    {
        _slack = floor.Slack;
        Point[] points = [.. stops, .. floor.Corners];
        (List<Segment> rows, int[] rowOf) = RunsThrough(floor, points, vertical: false);
        (List<Segment> columns, int[] columnOf) = RunsThrough(floor, points, vertical: true);
        Dictionary<(int, int), int> atStops = Enumerable.Range(0, stops.Count)
            .Select(stop => (rowOf[stop], columnOf[stop])).Distinct().ToDictionary(crossing => crossing, _ => None);
        int[] below = [.. columns.Select(_ => None)];
        foreach ((int r, Segment row) in rows.Index())
        {
            Interruption.Check();
            int left = None;
            for (int c = 0; c < columns.Count && columns[c].At <= row.To + _slack; c++)
            {
                if (row.Crosses(columns[c], _slack))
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
            if (length < distances[node] - SameLine * SameLine * _slack)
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
                && distances[next] + Step(node, next) <= distances[node] + SameLine * _slack)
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

    // The runs that hold any of the points, in order across, and the run of each point.
    private (List<Segment> Runs, int[] RunOf) RunsThrough(DrivableFloor floor, Point[] points, bool vertical)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        List<Segment> runs = [];
        int[] runOf = new int[points.Length];
        List<Segment> line = [];
        int[] kept = [];
        double at = double.NegativeInfinity;
        foreach (int i in Enumerable.Range(0, points.Length).OrderBy(i => axis.Across(points[i])))
        {
            if (axis.Across(points[i]) > at + SameLine * _slack)
            {
                at = axis.Across(points[i]);
                line = floor.Runs(vertical, at);
                kept = [.. line.Select(_ => None)];
            }

            int holder = line.FindIndex(run => run.Spans(run.Along(points[i]), _slack));
            if (holder >= 0 && kept[holder] == None)
            {
                kept[holder] = runs.Count;
                runs.Add(line[holder]);
            }

            runOf[i] = holder >= 0 ? kept[holder] : None;
        }

        return (runs, runOf);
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
