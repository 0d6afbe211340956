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
        Aisles = [.. Joined(trips.Concat(Unvisited(routes, trips))
            .SelectMany(trip => routes.Network.Pieces(trip.Way).DefaultIfEmpty(Segment.Between(nodes[trip.Way[0]], nodes[trip.Way[0]])))
            .Select(piece => new Stretch(piece, 0))).Select(aisle => aisle.Line)];

        double Amount(Trip trip) => amounts[(trip.From, trip.To)];
    }

    /// <summary>The straight pieces between the places where traffic joins or leaves.</summary>
    public IReadOnlyList<Stretch> Stretches { get; }

    public IReadOnlyList<Doorway> Doorways { get; }

    /// <summary>The centre lines that the flows take, and those that join all other departments to them.</summary>
    public IReadOnlyList<Segment> Aisles { get; }

    // One trip from each group of departments that no flow ties to the first, to the nearest department that is tied to it.
    private static IEnumerable<Trip> Unvisited(Routes routes, Trip[] trips)
    {
        ILookup<int, int> partners = trips.SelectMany(trip => ((int, int)[])[(trip.From, trip.To), (trip.To, trip.From)])
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        SortedSet<int> apart = [.. Enumerable.Range(0, routes.Gates.Length)];
        List<int> tied = [];
        for (int next = trips.FirstOrDefault()?.From ?? 0; Tie(next);)
        {
            (next, int nearest) = apart.SelectMany(from => tied.Select(to => (from, to)))
                .MinBy(pair => (!routes.Joins(pair.from, pair.to), routes.Length(pair.from, pair.to)));
            foreach (Trip trip in routes.Trips(next, [nearest]).Concat(routes.Trips(nearest, [next])))
            {
                yield return trip;
            }
        }

        // Whether any are still apart.
        bool Tie(int department)
        {
            for (Stack<int> waiting = new([department]); waiting.TryPop(out int one);)
            {
                if (apart.Remove(one))
                {
                    tied.Add(one);
                    foreach (int partner in partners[one])
                    {
                        waiting.Push(partner);
                    }
                }
            }

            return apart.Count > 0;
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
