using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>What moves along each stretch of aisle and through each door, when every flow takes its shortest trip.</summary>
internal sealed class Traffic
{
    /// <param name="routes">The layout's trips.</param>
    /// <param name="flows">What moves, between positions in the problem.</param>
    public Traffic(Routes routes, IEnumerable<(int From, int To, double Amount)> flows)
    {
        Dictionary<(int From, int To), double> amounts = flows.Where(flow => flow.Amount > 0)
            .AggregateBy(flow => (flow.From, flow.To), 0.0, (sum, flow) => sum + flow.Amount).ToDictionary();
        Trip[] trips = [.. amounts.Keys.GroupBy(pair => pair.From, pair => pair.To).SelectMany(to => routes.Trips(to.Key, to))];
        IReadOnlyList<Point> nodes = routes.Network.Nodes;
        Stretches = Joined(trips
            .SelectMany(trip => trip.Way.Zip(trip.Way.Skip(1), (a, b) => (Line: Segment.Between(nodes[a], nodes[b]), Trip: trip)))
            .AggregateBy(step => step.Line, 0.0, (sum, step) => sum + Amount(step.Trip))
            .Select(step => new Stretch(step.Key, step.Value)));
        Doorways = [.. trips
            .SelectMany(trip => (Doorway[])[new(trip.From, trip.Exit, Amount(trip)), new(trip.To, trip.Entrance, Amount(trip))])
            .GroupBy(use => (use.Department, use.Gate))
            .Select(uses => uses.First() with { Amount = uses.Sum(use => use.Amount) })];
        Aisles = [.. Joined(Connected(routes, trips.Select(trip => trip.Way))
            .SelectMany(way => routes.Network.Pieces(way).DefaultIfEmpty(Segment.Between(nodes[way[0]], nodes[way[0]])))
            .Select(piece => new Stretch(piece, 0))).Select(aisle => aisle.Line)];

        double Amount(Trip trip) => amounts[(trip.From, trip.To)];
    }

    /// <summary>The straight pieces between the places where traffic joins or leaves.</summary>
    public IReadOnlyList<Stretch> Stretches { get; }

    public IReadOnlyList<Doorway> Doorways { get; }

    /// <summary>The centre lines that the flows take, and those that join every door to them.</summary>
    public IReadOnlyList<Segment> Aisles { get; }

    // The ways, and the shortest further ones that let a vehicle get from any of them to every door.
    private static List<IReadOnlyList<int>> Connected(Routes routes, IEnumerable<IReadOnlyList<int>> taken)
    {
        List<IReadOnlyList<int>> loose = [.. taken, .. routes.Gates.SelectMany(gates => gates.DistinctBy(gate => gate.Door))
            .Select(gate => (int[])[routes.NodeOf(gate)])];
        List<IReadOnlyList<int>> ways = [];
        HashSet<int> joined = [];
        while (loose.Count > 0)
        {
            IReadOnlyList<int>[] touching = [.. loose.Where(joined.Overlaps)];
            loose = [.. loose.Except(touching)];
            foreach (IReadOnlyList<int> way in touching.Length > 0 ? touching : [Link()])
            {
                ways.Add(way);
                joined.UnionWith(way);
            }
        }

        return ways;

        List<int> Link()
        {
            double[] distances = routes.Network.Distances(joined.Order().Select(node => (node, 0.0)));
            return routes.Network.WayBack(loose.SelectMany(way => way).MinBy(node => distances[node]), distances);
        }
    }

    private static List<Stretch> Joined(IEnumerable<Stretch> pieces)
    {
        List<Stretch> joined = [];
        foreach (Stretch piece in pieces.OrderBy(piece => (piece.Line.Vertical, piece.Line.At, piece.Line.From)))
        {
            if (joined is [.., var last] && last.Amount == piece.Amount && last.Line.Vertical == piece.Line.Vertical
                && last.Line.Holds(piece.Line.Start, 0))
            {
                joined[^1] = last with { Line = last.Line with { To = Math.Max(last.Line.To, piece.Line.To) } };
            }
            else
            {
                joined.Add(piece);
            }
        }

        return joined;
    }
}

/// <summary>A piece of aisle, with what moves along it in both directions.</summary>
internal sealed record Stretch(Segment Line, double Amount);

/// <summary>A door of a department, with what moves through it in both directions.</summary>
internal sealed record Doorway(int Department, Gate Gate, double Amount);
