using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;

namespace LayoutFarm.Search.Fronts;

/// <summary>The front of a whole ring, measured afresh on its layouts. Each has passed the evaluator.</summary>
/// <param name="Objectives">Their names.</param>
/// <param name="Members">In rising order of the first objective.</param>
/// <param name="Evaluations">What the islands spent together.</param>
internal sealed record FrontResult(
    IReadOnlyList<string> Objectives, IReadOnlyList<(Layout Layout, double[] Values)> Members, long Evaluations)
{
    // As a share of an objective's size. Two sums of the same terms in another order differ by far less.
    private const double Rounding = 1e-11;

    public Shortlist Shortlist => field ??= new([.. Members.Select(member => member.Values)]);

    public static FrontResult Of(FrontMethod method, SearchTask task, IReadOnlyList<IslandOutcome> islands)
    {
        Criterion[] criteria = method.Criteria(task);
        (Layout Layout, double[] Values)[] found = [.. islands.OrderBy(island => island.Index).SelectMany(island => island.Front)
            .Select(layout => (layout, Measure(layout)))];
        Dictionary<double, double>[] alike = [.. criteria.Select((_, i) => Representatives(found.Select(one => one.Values[i])))];
        var front = new Front<(Layout Layout, double[] Values)>(criteria.Length);
        foreach ((Layout Layout, double[] Values) member in found)
        {
            double[] values = [.. member.Values.Select((value, i) => alike[i][value])];
            if (!front.Covers(values) && Evaluator.Evaluate(task.Problem, member.Layout).Feasible)
            {
                front.Add(values, member);
            }
        }

        front.Thin(FrontIsland.MostMembers);
        return new(method.Objectives, front.Members, islands.Sum(island => island.Evaluations));

        double[] Measure(Layout layout)
        {
            Func<int, int, double> distance = layout.Distances(task.Problem);
            return [.. criteria.Select(criterion => criterion.Value(distance))];
        }
    }

    /// <summary>Maps each value to the least of those that differ from it only by rounding.</summary>
    private static Dictionary<double, double> Representatives(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Distinct().Order()];
        double slack = Rounding * sorted.Max(Math.Abs), least = sorted[0];
        return sorted.ToDictionary(value => value, value => least = value - least > slack ? value : least);
    }
}
