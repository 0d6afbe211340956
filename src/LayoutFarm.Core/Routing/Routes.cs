namespace LayoutFarm.Routing;

/// <summary>
/// The shortest trips between the departments of one layout, each given by its position in the problem. They are found when they
/// are first asked for.
/// </summary>
internal sealed class Routes
{
    private readonly Rectangle[] _boxes;
    private readonly Gate[] _entrances;
    private readonly double[]?[] _lengths;
    private readonly Lazy<(AisleNetwork Network, Dictionary<int, int> Nodes)> _traced;

    public Routes(Site site, Travel travel, Rectangle[] boxes, IReadOnlyList<Door>[] doors)
    {
        _boxes = boxes;
        Doors = doors;
        Floor = new DrivableFloor(site, boxes, travel.AisleWidth);
        (Graph, Gates) = Gate.Of(Floor, boxes, doors);
        _entrances = [.. Gates.SelectMany(own => own).Where(gate => gate.Door.LetsIn)];
        _lengths = new double[boxes.Length][];
        _traced = new(() =>
        {
            Gate[] all = [.. Gates.SelectMany(own => own)];
            var network = new AisleNetwork(Floor, Array.ConvertAll(all, gate => gate.Apron));
            return (network, all.Select(gate => gate.Stop).Zip(network.Stops).ToDictionary());
        });
    }

    public DrivableFloor Floor { get; }

    public DistanceGraph Graph { get; }

    /// <summary>What the ways are traced on. On an open floor it is large, so lengths do without it.</summary>
    public AisleNetwork Network => _traced.Value.Network;

    public IReadOnlyList<Door>[] Doors { get; }

    public Gate[][] Gates { get; }

    /// <summary>A gate's node in the <see cref="Network"/>.</summary>
    public int NodeOf(Gate gate) => _traced.Value.Nodes[gate.Stop];

    public bool Joins(int from, int to)
    {
        foreach (Gate exit in Gates[from])
        {
            foreach (Gate entrance in Gates[to])
            {
                if (exit.Piece == entrance.Piece && exit.Door.LetsOut && entrance.Door.LetsIn)
                {
                    return true;
                }
            }
        }

        return from == to;
    }

    /// <summary>The length of a trip. Where there is none, the layout is infeasible, and this is from centre to centre.</summary>
    public double Length(int from, int to) => from != to && Joins(from, to)
        ? (_lengths[from] ??= LengthsFrom(from))[to]
        : _boxes[from].Centre.DistanceTo(_boxes[to].Centre, Distance.Rectilinear);

    /// <summary>The trips from one department to others that it joins.</summary>
    public IEnumerable<Trip> Trips(int from, IEnumerable<int> destinations)
    {
        double[] reached = Network.Distances(Exits(from).Select(gate => (NodeOf(gate), gate.Inside)));
        foreach (int to in destinations.Where(to => to != from && Joins(from, to)))
        {
            Gate entrance = Gates[to].Where(gate => gate.Door.LetsIn).MinBy(gate => reached[NodeOf(gate)] + gate.Inside);
            List<int> way = Network.WayBack(NodeOf(entrance), reached);
            way.Reverse();

            // A way may pass in front of another exit that is just as good, and be traced on to that.
            int start = way.FindLastIndex(node => Array.Exists(Gates[from], gate => IsStart(gate, node)));
            way.RemoveRange(0, start);
            yield return new Trip(from, to, Array.Find(Gates[from], gate => IsStart(gate, way[0])), entrance, way);
        }

        bool IsStart(Gate gate, int node) =>
            NodeOf(gate) == node && gate.Door.LetsOut && gate.Inside <= reached[node] + Floor.Slack;
    }

    private IEnumerable<Gate> Exits(int department) => Gates[department].Where(gate => gate.Door.LetsOut);

    private double[] LengthsFrom(int from)
    {
        double[] reached = Graph.Distances(
            [.. Exits(from).Select(gate => (gate.Stop, gate.Inside))], Array.ConvertAll(_entrances, gate => gate.Stop));
        double[] lengths = [.. Enumerable.Repeat(double.PositiveInfinity, Gates.Length)];
        for (int to = 0, k = 0; to < Gates.Length; to++)
        {
            foreach (Gate gate in Gates[to])
            {
                lengths[to] = gate.Door.LetsIn ? Math.Min(lengths[to], reached[k++] + gate.Inside) : lengths[to];
            }
        }

        return lengths;
    }
}

/// <summary>The shortest way from one department to another, with the nodes of the network that it passes.</summary>
internal sealed record Trip(int From, int To, Gate Exit, Gate Entrance, IReadOnlyList<int> Way);
