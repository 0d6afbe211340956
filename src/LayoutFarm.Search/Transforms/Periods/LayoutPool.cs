using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Transforms.Periods;

/// <summary>Feasible layouts, and the cheapest plan that uses only them (Rosenblatt 1986).</summary>
internal sealed class LayoutPool(Plant plant)
{
    // The work of planning grows with the square of the pool, so the oldest layouts that the plan does not use give way.
    private const int MostSpare = 128;

    private readonly Problem _problem = plant.Problem;
    private readonly List<Candidate> _candidates = [];

    public IEnumerable<RectangleLayout> Layouts => _candidates.Select(candidate => candidate.Layout);

    /// <summary>Null while some period has no layout.</summary>
    public PlanLayout? Best { get; private set; }

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>The first period whose pins no layout keeps, or −1.</summary>
    public int FirstUnserved => Enumerable.Range(0, _problem.Periods.Count)
        .FirstOrDefault(period => _candidates.TrueForAll(one => double.IsInfinity(one.Handling[period])), -1);

    /// <summary>Takes the layouts that are feasible and new, plans again, and returns those that it took.</summary>
    public List<RectangleLayout> Add(IEnumerable<RectangleLayout> layouts)
    {
        List<RectangleLayout> taken = [];
        foreach (RectangleLayout layout in layouts)
        {
            Rectangle[] boxes = layout.Boxes(_problem);
            if (!_candidates.Exists(known => known.Boxes.SequenceEqual(boxes)) && !layout.Violations(_problem).Any())
            {
                Func<int, int, double> distance = layout.Distances(_problem);
                double[] handling = [.. _problem.Periods.Select((_, period) =>
                    KeepsPins(layout, period) ? plant.Prices.Handling(period, distance) : double.PositiveInfinity)];
                _candidates.Add(new(layout, boxes, handling));
                taken.Add(layout);
            }
        }

        if (taken.Count > 0 && FirstUnserved < 0)
        {
            Candidate[] path = CheapestPath();
            Best = new PlanLayout(path.Select(candidate => candidate.Layout));
            HashSet<Candidate> spent = [.. _candidates.Except(path).SkipLast(MostSpare)];
            _candidates.RemoveAll(spent.Contains);
        }

        return taken;
    }

    private bool KeepsPins(RectangleLayout layout, int period) =>
        _problem.Periods[period].Departments is null || !layout.Violations(_problem.InPeriod(period)).Any();

    private Candidate[] CheapestPath()
    {
        double[][] change = [.. _candidates.Select(to => _candidates.Select(from => MoveCost(i => from.Boxes[i], to)).ToArray())];
        double[] costs = [.. _candidates.Select(first => MoveCost(i => plant.Today[i], first) + first.Handling[0])];
        var before = new int[_problem.Periods.Count][];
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
            cost += from(i) is { } box && Moves.Moved(box, to.Boxes[i], _problem.Site) ? plant.Prices.MoveCosts[i] : 0;
        }

        return cost;
    }

    private sealed record Candidate(RectangleLayout Layout, Rectangle[] Boxes, double[] Handling);
}
