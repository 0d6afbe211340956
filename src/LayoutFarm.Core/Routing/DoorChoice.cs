namespace LayoutFarm.Routing;

/// <summary>
/// Chooses the doors that make the flows cheapest, by branch and bound. Departments that are still undecided have all their
/// possible doors open, so no choice can lower the cost.
/// </summary>
internal sealed class DoorChoice
{
    // In pairs of doors. Where the search ends early, no change of one department's doors improves on its result.
    private const long MostWork = 300_000;

    // The places nearest to a department's centre that its doors are chosen from.
    private const int MostCandidates = 8;

    // In long sides of the site: what a trip counts for if it cannot be made.
    private const double Impossible = 1e3;

    private readonly Option[][] _options;
    private readonly Gate[][] _open;
    private readonly Link[][] _links;
    private readonly int _main;
    private readonly double _impossible;
    private readonly double _leastGain;
    private Option[] _best = [];
    private double _bestRise = double.PositiveInfinity;
    private long _work;

    private DoorChoice(
        Problem problem, Rectangle[] boxes, Door[][][] sets, bool[] free, DrivableFloor floor, (int, int, double)[] flows)
    {
        (DistanceGraph graph, Gate[][] gates) =
            Gate.Of(floor, boxes, [.. sets.Select(own => own.SelectMany(set => set).Distinct())]);
        _main = Gate.MainPiece(gates);
        _links = Links(graph, gates, flows);

        // From here on, a gate's stop is its position among its own department's.
        _open = [.. gates.Select(own => own.Select((gate, k) => gate with { Stop = k }).ToArray())];
        _options = [.. problem.Departments.Select((department, i) =>
            Serviceable([.. (free[i] ? Subsets(i, department.MaxDoors) : sets[i]).Select(set => OptionOf(i, set))]))];
        _impossible = Impossible * problem.Site.LongSide;
        _leastGain = floor.Slack * flows.Select(flow => flow.Item3).DefaultIfEmpty().Min();
    }

    /// <summary>Doors for every department, in the problem's order.</summary>
    /// <param name="problem">A problem with travel along aisles.</param>
    /// <param name="boxes">Where its departments stand.</param>
    /// <param name="given">The doors that are settled already; null for those to choose.</param>
    /// <param name="flows">What moves, between positions in the problem.</param>
    public static IReadOnlyList<Door>[] For(
        Problem problem, Rectangle[] boxes, IReadOnlyList<Door>?[] given, IEnumerable<(int From, int To, double Load)> flows)
    {
        var floor = new DrivableFloor(problem.Site, boxes, problem.Travel!.AisleWidth);
        Door[][][] sets = [.. problem.Departments.Select((department, i) =>
            given[i] is { } doors ? [[.. doors]]
            : department.Doors.Count > 0 ? DoorPlaces.Orientations(department, boxes[i], floor.Slack).ToArray()
            : [[.. DoorPlaces.Candidates(boxes[i], floor, new(problem.Snap))]])];
        bool[] free = [.. problem.Departments.Select((department, i) => given[i] is null && department.Doors.Count == 0)];
        var choice = new DoorChoice(problem, boxes, sets, free, floor, [.. flows
            .Where(flow => flow.From != flow.To && flow.Load > 0)
            .AggregateBy(flow => (flow.From, flow.To), 0.0, (sum, flow) => sum + flow.Load)
            .Select(pair => (pair.Key.From, pair.Key.To, pair.Value))]);
        choice.Choose();
        return [.. choice._best.Select((best, i) => free[i] ? choice.Needed(i) : best.Doors)];
    }

    // The links of each department. Only the ways between the gates of linked departments are found.
    private static Link[][] Links(DistanceGraph graph, Gate[][] gates, (int From, int To, double Load)[] flows)
    {
        List<Link> links = [];
        foreach (IGrouping<int, (int From, int To, double Load)> leaving in flows.GroupBy(flow => flow.From))
        {
            int[] ends = [.. leaving.SelectMany(flow => gates[flow.To]).Select(gate => gate.Stop)];
            double[][] ways = Array.ConvertAll(gates[leaving.Key], exit => graph.Distances([(exit.Stop, 0)], ends));
            int first = 0;
            foreach ((int from, int to, double load) in leaving)
            {
                links.Add(new(from, to, load, ways, first));
                first += gates[to].Length;
            }
        }

        ILookup<int, Link> outward = links.ToLookup(link => link.From);
        ILookup<int, Link> inward = links.ToLookup(link => link.To);
        return [.. gates.Select((_, i) => outward[i].Concat(inward[i]).ToArray())];
    }

    // Each way to pick so many doors. One that opens on a pocket of floor is no use to a vehicle, which could not get there.
    private Door[][] Subsets(int department, int most)
    {
        Gate[] reachable = Array.FindAll(_open[department], gate => gate.Piece == _main);
        Door[] places = [.. (reachable.Length > 0 ? reachable : _open[department])
            .OrderBy(gate => gate.Inside).Select(gate => gate.Door).Distinct().Take(MostCandidates)];
        return [.. Enumerable.Range(0, 1 << places.Length)
            .Where(members => int.PopCount(members) == Math.Min(most, places.Length))
            .Select(members => places.Where((_, k) => (members >> k & 1) == 1).ToArray())];
    }

    private Option OptionOf(int department, Door[] doors) =>
        new(doors, [.. _open[department].Where(gate => doors.Contains(gate.Door))]);

    private bool Serves(Option option) =>
        option.Gates.Any(gate => gate.Door.LetsIn && gate.Piece == _main)
        && option.Gates.Any(gate => gate.Door.LetsOut && gate.Piece == _main);

    // Those that let material in and out, if any do. Of a machine's, those that leave the fewest doors out of reach.
    private Option[] Serviceable(Option[] options) =>
        [.. options.GroupBy(option => (Serves(option), option.Gates.DistinctBy(gate => gate.Door).Count()))
            .MaxBy(same => same.Key)!];

    private void Choose()
    {
        Option[] chosen = [.. _options.Select(options => options[0])];
        int[] undecided = [.. Enumerable.Range(0, chosen.Length).Where(i => _options[i].Length > 1).OrderByDescending(Cost)];
        foreach (int i in Enumerable.Range(0, chosen.Length).Except(undecided))
        {
            _open[i] = chosen[i].Gates;
        }

        Branch(undecided, chosen, rise: 0);
        foreach (int i in undecided)
        {
            _open[i] = _best[i].Gates;
        }

        for (bool improved = true; improved;)
        {
            improved = false;
            foreach (int i in undecided)
            {
                improved |= Improve(i);
            }
        }
    }

    private void Branch(ReadOnlySpan<int> undecided, Option[] chosen, double rise)
    {
        if (undecided is not [int i, .. var rest])
        {
            _best = [.. chosen];
            _bestRise = rise;
            return;
        }

        Gate[] all = _open[i];
        double before = Cost(i);
        foreach ((Option option, double cost) in Ranked(i))
        {
            if (_best.Length == 0 || (rise + cost - before < _bestRise - _leastGain && _work < MostWork))
            {
                chosen[i] = option;
                _open[i] = option.Gates;
                Branch(rest, chosen, rise + cost - before);
            }
        }

        _open[i] = all;
    }

    private bool Improve(int i)
    {
        double before = Cost(i);
        (Option option, double cost) = Ranked(i)[0];
        bool better = cost < before * (1 - Site.Tolerance);
        _best[i] = better ? option : _best[i];
        _open[i] = _best[i].Gates;
        return better;
    }

    // The chosen doors, less those that shorten no trip.
    private Door[] Needed(int i)
    {
        Option kept = _best[i];
        double cost = Cost(i);
        foreach (Door door in _best[i].Doors.Reverse())
        {
            Option fewer = OptionOf(i, [.. kept.Doors.Where(other => other != door)]);
            kept = Serves(fewer) && CostWith(i, fewer) <= cost + _leastGain ? fewer : kept;
            _open[i] = kept.Gates;
        }

        return kept.Doors;
    }

    private (Option Option, double Cost)[] Ranked(int i) =>
        [.. _options[i].Select(option => (option, CostWith(i, option))).OrderBy(priced => priced.Item2)];

    private double CostWith(int i, Option option)
    {
        _open[i] = option.Gates;
        return Cost(i);
    }

    private double Cost(int i)
    {
        double cost = 0;
        foreach ((int from, int to, double load, double[][] ways, int first) in _links[i])
        {
            double shortest = _impossible;
            foreach (Gate exit in _open[from])
            {
                foreach (Gate entrance in _open[to])
                {
                    if (exit.Door.LetsOut && entrance.Door.LetsIn)
                    {
                        shortest = Math.Min(shortest, exit.Inside + ways[exit.Stop][first + entrance.Stop] + entrance.Inside);
                    }
                }
            }

            cost += load * shortest;
            _work += 1 + _open[from].Length * _open[to].Length;
        }

        return cost;
    }

    /// <summary>A flow, with the ways from each gate at its start. Those to the gates at its end begin at a position.</summary>
    private readonly record struct Link(int From, int To, double Load, double[][] Ways, int First);

    /// <summary>One set of doors for a department, and the gates of those that a vehicle can stand in front of.</summary>
    private sealed record Option(Door[] Doors, Gate[] Gates);
}
