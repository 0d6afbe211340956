using System.Globalization;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The non-dominated layouts of a study that varies how flows weigh against closeness.</summary>
internal static class SweepSection
{
    private const int MostDominatedShown = 500;

    public static Section? Of(StudyResults results)
    {
        IReadOnlyList<Factor> factors = results.Study.Factors;
        if (!factors.Any(factor => factor.Name == WeightedObjective.WeightSetting.Name))
        {
            return null;
        }

        // Totals compare only on one problem and one scale of ratings.
        HashSet<(int, int)> saved = [.. results.Best.Select(best => (best.Run.Cell.Index, best.Run.Replicate))];
        Sweep[] fronts = [.. results.Runs
            .Where(run => run.Result.Status == RunStatus.Feasible && run.Cell.Problem.Uses(Features.Closeness))
            .OrderByDescending(IsSaved)
            .GroupBy(run => (
                run.Cell.Recipe.Problem.Digest,
                run.Cell.Recipe.Settings.Changed.GetValueOrDefault(WeightedObjective.Scale.Name)))
            .Select(rivals => new Sweep(Criterion.Names(rivals.First().Cell.Problem), [.. rivals]))];
        return fronts is [] ? null : new Section("sweep", "Non-dominated layouts")
        {
            // Each weighting has its own objective, so a ranking of the weightings says nothing.
            Conclusion = factors.Count == 1 ? Conclusion(fronts[0]) : null,
            Paragraphs = ["A layout is non-dominated when no other that the study found is as good in every objective and "
                + "better in one. Lower is better in all of them. Those marked as saved are in the layouts folder; "
                + "solve finds any other again from its seed, settings and evaluation budget."],
            Charts = [.. fronts.SelectMany((front, i) =>
                Enumerable.Range(1, front.Objectives.Length - 1).Select(m => Plot(front, m, Key(i))))],
            Tables = [.. fronts.Select((front, i) => Listing(front, Key(i), IsSaved))],
        };

        bool IsSaved(RunRow run) => saved.Contains((run.Cell.Index, run.Replicate));

        string Key(int i) => fronts.Length > 1 ? $"non-dominated-{i + 1}" : "non-dominated";
    }

    private static string Conclusion(Sweep front)
    {
        string[] ranges = [.. front.Objectives.Select((name, m) =>
            $"{name} from {Figure.Of(front.Members.Min(member => member.Values[m]))} "
            + $"to {Figure.Of(front.Members.Max(member => member.Values[m]))}")];
        return front.Members.Count == 1
            ? "One layout is the best found in every objective."
            : $"The sweep found {Figure.Count(front.Members.Count, "non-dominated layout")}, with {Figure.List(ranges, "and")}.";
    }

    // The seed is text, so that it is shown without separators, ready for --seed.
    private static FindingsTable Listing(Sweep front, string key, Func<RunRow, bool> isSaved) => new(
        key, "The non-dominated layouts",
        [new("layout", "#"), .. front.Objectives.Select(name => (Column)name), "cell", "replicate", "seed", "saved"],
        [.. front.Members.Select((member, rank) => (object?[])
        [
            rank + 1, .. member.Values.Cast<object>(),
            member.Run.Cell.Label, member.Run.Replicate, member.Run.Seed.ToString(CultureInfo.InvariantCulture),
            isSaved(member.Run),
        ])]);

    private static XyChart Plot(Sweep front, int m, string key)
    {
        ChartPoint[] members = [.. front.Members.Select((member, rank) =>
            new ChartPoint(member.Values[0], member.Values[m], Figure.Whole(rank + 1)))];
        ChartPoint[] others = [.. front.Dominated.Take(MostDominatedShown).Select(run => new ChartPoint(run[0], run[m]))];
        ChartSeries best = new("non-dominated", members) { Line = front.Objectives.Length == 2 };
        return new(
            m > 1 ? $"{key}-plot-{m}" : $"{key}-plot", $"{front.Objectives[m]} against cost", Response.Cost, front.Objectives[m],
            others.Length > 0 ? [best, new("dominated", others)] : [best]);
    }

    /// <summary>The front of some runs in the responses of these names.</summary>
    private sealed record Sweep(string[] Objectives, RunRow[] Runs)
    {
        public IReadOnlyList<(RunRow Run, double[] Values)> Members =>
            field ??= [.. Front.Of(Runs, ValuesOf, Front.RoundingOfSums).Members.Select(run => (run, ValuesOf(run)))];

        /// <summary>The distinct points of the other runs.</summary>
        public IEnumerable<double[]> Dominated => Members.Select(member => member.Values).Concat(Runs.Select(ValuesOf))
            .DistinctBy(values => string.Join(' ', values.Select(Figure.Exact))).Skip(Members.Count)
            .OrderBy(values => (values[0], values[1]));

        private double[] ValuesOf(RunRow run) => [.. Objectives.Select(name => run.Result[name]!.Value)];
    }
}
