namespace LayoutFarm.Routing;

/// <summary>The shortest trips between the departments of one layout, each given by its position in the problem.</summary>
internal sealed class Routes
{
    private readonly Rectangle[] _boxes;
    private readonly double[][] _lengths;

    public Routes(Site site, Travel travel, Rectangle[] boxes, IReadOnlyList<Door>[] doors)
    {
        _boxes = boxes;
        Doors = doors;
        Floor = new DrivableFloor(site, boxes, travel.AisleWidth);
        (Network, Gates) = Gate.Of(Floor, boxes, doors);
        _lengths = [.. Enumerable.Range(0, boxes.Length).Select(From).Select(reached => Gates
            .Select(gates => Entrance(gates, reached) is { } gate ? reached[gate.Node] + gate.Inside : double.PositiveInfinity)
            .ToArray())];
    }

    public DrivableFloor Floor { get; }

    public AisleNetwork Network { get; }

    public IReadOnlyList<Door>[] Doors { get; }

    public Gate[][] Gates { get; }

    public bool Joins(int from, int to) => from == to || double.IsFinite(_lengths[from][to]);

    /// <summary>The length of a trip. Where there is none, the layout is infeasible, and this is from centre to centre.</summary>
    public double Length(int from, int to) => from != to && Joins(from, to)
        ? _lengths[from][to]
        : _boxes[from].Centre.DistanceTo(_boxes[to].Centre, Distance.Rectilinear);

    /// <summary>The trips from one department to others that it joins.</summary>
    public IEnumerable<Trip> Trips(int from, IEnumerable<int> destinations)
    {
        double[] reached = From(from);
        foreach (int to in destinations.Where(to => to != from && Joins(from, to)))
        {
            Gate entrance = Entrance(Gates[to], reached)!.Value;
            List<int> way = Network.WayBack(entrance.Node, reached);
            way.Reverse();

            // A way may pass in front of another exit that is just as good, and be traced on to that.
            int start = way.FindLastIndex(node => Array.Exists(Gates[from], gate => IsStart(gate, node)));
            way.RemoveRange(0, start);
            yield return new Trip(from, to, Array.Find(Gates[from], gate => IsStart(gate, way[0])), entrance, way);
        }

        bool IsStart(Gate gate, int node) => gate.Node == node && gate.Door.LetsOut && gate.Inside <= reached[node] + Floor.Slack;
    }

    private static Gate? Entrance(Gate[] gates, double[] reached) =>
        gates.Where(gate => gate.Door.LetsIn).Cast<Gate?>().MinBy(gate => reached[gate!.Value.Node] + gate.Value.Inside);

    private double[] From(int department) =>
        Network.Distances(Gates[department].Where(gate => gate.Door.LetsOut).Select(gate => (gate.Node, gate.Inside)));
}

/// <summary>The shortest way from one department to another, with the nodes of the network that it passes.</summary>
internal sealed record Trip(int From, int To, Gate Exit, Gate Entrance, IReadOnlyList<int> Way);
