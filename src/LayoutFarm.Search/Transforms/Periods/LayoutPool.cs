using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Transforms.Periods;

/// <summary>Feasible layouts, and the cheapest plan that uses only them (Rosenblatt 1986).</summary>
internal sealed class LayoutPool(Plant plant)
{
    // The work of planning grows with the square of the pool, so the oldest layouts that the plan does not use give way.
    private const int MostSpare = 128;

    // Under a budget for moves, the paths that are kept to each layout. More miss fewer good plans, and take longer.
    private const int MostWays = 12;

    private readonly Problem _problem = plant.Problem;
    private readonly List<Candidate> _candidates = [];

    public IEnumerable<RectangleLayout> Layouts => _candidates.Select(candidate => candidate.Layout);

    /// <summary>Null while some period has no layout. It overspends the budget for moves only if every plan does.</summary>
    public PlanLayout? Best { get; private set; }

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
            path = plant.Overspending(PlanOf(path)) > 0 ? CheapestWithinBudget() ?? path : path;
            Best = PlanOf(path);
            HashSet<Candidate> spent = [.. _candidates.Except(path).SkipLast(MostSpare)];
            _candidates.RemoveAll(spent.Contains);
        }

        return taken;
    }

    private static PlanLayout PlanOf(Candidate[] path) => new(path.Select(candidate => candidate.Layout));

    private bool KeepsPins(RectangleLayout layout, int period) =>
        _problem.Periods[period].Departments is null || !layout.Violations(_problem.InPeriod(period)).Any();

    private Candidate[] CheapestPath()
    {
        double[][] change = Changes(plant.Prices.MoveCosts);
        double[] costs = [.. _candidates.Select(first => Opening(first, plant.Prices.MoveCosts) + first.Handling[0])];
        var before = new int[_problem.Periods.Count][];
        for (int period = 1; period < before.Length; period++)
        {
            double[] earlier = costs;
            before[period] = [.. change.Select(into =>
                Enumerable.Range(0, into.Length).MinBy(from => earlier[from] + into[from]))];
            costs = [.. before[period].Select((from, to) => earlier[from] + change[to][from] + _candidates[to].Handling[period])];
        }

        var path = new Candidate[before.Length];
        for (int period = path.Length - 1, at = Array.IndexOf(costs, costs.Min()); period >= 0; period--)
        {
            path[period] = _candidates[at];
            at = period > 0 ? before[period][at] : at;
        }

        return path;
    }

    // Each layout of each period keeps the ways to it of which no other both spends less and costs less.
    private Candidate[]? CheapestWithinBudget()
    {
        double[] money = [.. _problem.Departments.Select(department => department.MoveCost.Mean)];
        (double[][] spending, double[][] change) = (Changes(money), Changes(plant.Prices.MoveCosts));
        double allowance = Moves.Allowance(_problem);
        Way[] ways = [.. _candidates
            .Select((first, at) => new Way(null, at, Opening(first, money), Opening(first, plant.Prices.MoveCosts)))
            .Where(way => way.Spent <= allowance)];
        for (int period = 1; period < _problem.Periods.Count; period++)
        {
            (Way[] earlier, int last) = (ways, period - 1);
            ways = [.. Enumerable.Range(0, _candidates.Count).SelectMany(to => Efficient(earlier
                .Where(way => way.Spent + spending[to][way.At] <= allowance)
                .Select(way => new Way(way, to, way.Spent + spending[to][way.At], Until(way, last) + change[to][way.At]))))];
        }

        Way? best = ways.MinBy(way => Until(way, _problem.Periods.Count - 1));
        return best is null || double.IsInfinity(Until(best, _problem.Periods.Count - 1)) ? null : [.. Path(best)];

        double Until(Way way, int period) => way.Cost + _candidates[way.At].Handling[period];

        IEnumerable<Candidate> Path(Way? way) => way is null ? [] : Path(way.Before).Append(_candidates[way.At]);
    }

    private static IReadOnlyList<Way> Efficient(IEnumerable<Way> ways)
    {
        var front = new Front<Way>(objectives: 2);
        foreach (Way way in ways.Where(way => double.IsFinite(way.Cost)))
        {
            front.Add([way.Spent, way.Cost], way);
        }

        front.Thin(MostWays);
        return front.Members;
    }

    private double[][] Changes(double[] moveCosts) =>
        [.. _candidates.Select(to => _candidates.Select(from => MoveCost(i => from.Boxes[i], to, moveCosts)).ToArray())];

    private double Opening(Candidate first, double[] moveCosts) => MoveCost(i => plant.Today[i], first, moveCosts);

    private double MoveCost(Func<int, Rectangle?> from, Candidate to, double[] moveCosts)
    {
        double cost = 0;
        for (int i = 0; i < to.Boxes.Length; i++)
        {
            cost += from(i) is { } box && Moves.Moved(box, to.Boxes[i], _problem.Site) ? moveCosts[i] : 0;
        }

        return cost;
    }

    private sealed record Candidate(RectangleLayout Layout, Rectangle[] Boxes, double[] Handling);

    /// <summary>A path to a candidate, with what it has spent on moves and what it costs before that one's handling.</summary>
    private sealed record Way(Way? Before, int At, double Spent, double Cost);
}
