using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Costs.Kernels;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>Feasible layouts, and the cheapest plan that uses only them (Rosenblatt 1986).</summary>
internal sealed class LayoutPool(Problem problem)
{
    // The work of planning grows with the square of the pool, so the oldest layouts that the plan does not use give way.
    private const int MostSpare = 128;

    private readonly PairWeight[][] _weights =
        [.. Enumerable.Range(0, problem.Periods.Count).Select(period => PeriodSpans.Loads(problem.InPeriod(period)))];

    private readonly Rectangle?[] _today = Moves.Today(problem);
    private readonly List<Candidate> _candidates = [];

    public IEnumerable<RectangleLayout> Layouts => _candidates.Select(candidate => candidate.Layout);

    /// <summary>Null while the pool is empty.</summary>
    public PlanLayout? Best { get; private set; }

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>Takes the layouts that are feasible and new, plans again, and returns those that it took.</summary>
    public List<RectangleLayout> Add(IEnumerable<RectangleLayout> layouts)
    {
        List<RectangleLayout> taken = [];
        foreach (RectangleLayout layout in layouts)
        {
            Rectangle[] boxes = layout.Boxes(problem);
            if (!_candidates.Exists(known => known.Boxes.SequenceEqual(boxes)) && !layout.Violations(problem).Any())
            {
                Func<int, int, double> distance = layout.Distances(problem);
                double[] handling = [.. _weights.Select(pairs => pairs.Sum(pair => pair.Weight * distance(pair.A, pair.B)))];
                _candidates.Add(new(layout, boxes, handling));
                taken.Add(layout);
            }
        }

        if (taken.Count > 0)
        {
            Candidate[] path = CheapestPath();
            Best = new PlanLayout(path.Select(candidate => candidate.Layout));
            HashSet<Candidate> spent = [.. _candidates.Except(path).SkipLast(MostSpare)];
            _candidates.RemoveAll(spent.Contains);
        }

        return taken;
    }

    private Candidate[] CheapestPath()
    {
        double[][] change = [.. _candidates.Select(to => _candidates.Select(from => MoveCost(i => from.Boxes[i], to)).ToArray())];
        double[] costs = [.. _candidates.Select(first => MoveCost(i => _today[i], first) + first.Handling[0])];
        var before = new int[problem.Periods.Count][];
        for (int period = 1; period < before.Length; period++)
        {
            double[] earlier = costs;
            before[period] = [.. change.Select(into =>
                Enumerable.Range(0, into.Length).MinBy(from => earlier[from] + into[from]))];
            costs = [.. before[period].Select((from, to) => earlier[from] + change[to][from] + _candidates[to].Handling[period])];
        }

        BestCost = costs.Min();
        var path = new Candidate[before.Length];
        for (int period = path.Length - 1, at = Array.IndexOf(costs, BestCost); period >= 0; period--)
        {
            path[period] = _candidates[at];
            at = period > 0 ? before[period][at] : at;
        }

        return path;
    }

    private double MoveCost(Func<int, Rectangle?> from, Candidate to)
    {
        double cost = 0;
        for (int i = 0; i < to.Boxes.Length; i++)
        {
            cost += from(i) is { } box && Moves.Moved(box, to.Boxes[i], problem.Site) ? problem.Departments[i].MoveCost.Mean : 0;
        }

        return cost;
    }

    private sealed record Candidate(RectangleLayout Layout, Rectangle[] Boxes, double[] Handling);
}
