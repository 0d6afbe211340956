using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Patterns;

/// <summary>Finds the shortest aisles that join loose aisles, and the departments at home, to the rest.</summary>
internal sealed class AisleJoiner
{
    private readonly FixedParts _parts;
    private readonly List<Segment> _joined = [];
    private readonly List<Segment> _added = [];
    private readonly Lazy<AisleNetwork> _network;

    private AisleJoiner(FixedParts parts, Point[] stops)
    {
        _parts = parts;
        _network = new(() => new AisleNetwork(parts.Floor, stops));
    }

    private double Slack => _parts.Model.Site.Slack;

    /// <summary>The lines to add. What cannot be joined is left as it is.</summary>
    public static (List<Segment> Lines, long Work) Join(FixedParts parts, IEnumerable<Segment> lines)
    {
        const int WorkPerNode = 250;
        List<Segment> loose = [.. lines.OrderByDescending(line => line.Length)];
        Point[][] aprons = [.. parts.Standing.SelectMany((i, k) => Aprons(parts, parts.Home(i), parts.OwnDoors[k]))];
        var joiner = new AisleJoiner(
            parts, [.. loose.SelectMany(line => (Point[])[line.Start, line.End]), .. aprons.SelectMany(own => own)]);
        while (loose.Count > 0)
        {
            int next = loose.FindIndex(line =>
                joiner._joined.Exists(other => AisleGraph.Meet(line, other, joiner.Slack)));
            Segment line = loose[Math.Max(0, next)];
            loose.RemoveAt(Math.Max(0, next));
            if (next >= 0 || joiner._joined.Count == 0 || joiner.Reach(point => line.Holds(point, joiner.Slack)))
            {
                joiner._joined.Add(line);
            }
        }

        foreach (Point[] choices in aprons.Where(choices => !choices.Any(joiner.IsJoined)))
        {
            joiner.Reach(point => choices.Any(apron => apron.DistanceTo(point, Distance.Rectilinear) <= joiner.Slack));
        }

        long nodes = joiner._network.IsValueCreated ? joiner._network.Value.Nodes.Count : 0;
        return (joiner._added, WorkPerNode * nodes * (1 + joiner._added.Count));
    }

    // For each door that a department needs, the places where a vehicle could stand in front of it.
    private static IEnumerable<Point[]> Aprons(FixedParts parts, Rectangle home, OwnDoor[][] ways)
    {
        DrivableFloor floor = parts.Floor;
        return ways.Length == 0
            ? [[.. DoorPlaces.Candidates(home, floor).SelectMany(door => DoorPlaces.Aprons(home, door, floor.Half, floor.Slack))]]
            : ways.MaxBy(doors => doors.Count(own => own.Aprons.Any(floor.Fits)))!.Select(own => own.Aprons);
    }

    private bool IsJoined(Point point) => _joined.Exists(line => line.Holds(point, Slack));

    // Adds the shortest way from what is joined to any point that is wanted, if there is one.
    private bool Reach(Func<Point, bool> wanted)
    {
        AisleNetwork network = _network.Value;
        IEnumerable<int> nodes = Enumerable.Range(0, network.Nodes.Count);
        double[] distances = network.Distances(nodes.Where(node => IsJoined(network.Nodes[node])).Select(node => (node, 0.0)));
        int[] ends = [.. nodes.Where(node => double.IsFinite(distances[node]) && wanted(network.Nodes[node]))];
        Segment[] way = ends.Length > 0
            ? [.. network.Pieces(network.WayBack(ends.MinBy(node => distances[node]), distances))]
            : [];
        _joined.AddRange(way);
        _added.AddRange(way);
        return ends.Length > 0;
    }
}
