using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Analysis;

/// <summary>What a reader must know to trust a ranking: which runs it lacks, and why it rests on the tests it does.</summary>
internal static class Caveats
{
    public static IEnumerable<string> Of(Experiment experiment, Ranking ranking) => OfRuns(experiment, ranking).Concat(new[]
    {
        Scale(experiment, ranking),
        Repeated(experiment),
        ranking.Comparison is { } comparison ? Choice(experiment, comparison) : null,
        TieBreak(experiment, ranking),
    }.OfType<string>());

    /// <summary>Those that hold whatever test is made of the runs.</summary>
    public static IEnumerable<string> OfRuns(Experiment experiment, Ranking ranking) => new[]
    {
        Lacking(ranking, run => run.Status == RunStatus.Infeasible,
            "found no feasible layout", "Means leave them out, and rank tests place them last."),
        Lacking(ranking, run => run.Status == RunStatus.Failed, "failed", "They are left out of the comparison."),
        Lacking(ranking, run => run is { Status: RunStatus.Feasible, Value: null },
            $"gave no value of {experiment.Plan.Response}", "They are left out of the comparison."),
    }.OfType<string>();

    private static string? Lacking(Ranking ranking, Func<Observation, bool> lacks, string what, string effect)
    {
        (RankedLevel Entry, int Count)[] counts = [.. ranking.Levels.Select(entry => (entry, entry.Runs.Count(lacks)))];
        string[] where = [.. counts.Where(level => level.Count > 0)
            .Select(level => $"{Figure.Whole(level.Count)} of {Phrases.Name(level.Entry)}")];
        int lacking = counts.Sum(level => level.Count);
        int all = counts.Sum(level => level.Entry.Runs.Count);
        return where is [] ? null
            : $"{Figure.Whole(lacking)} of {Figure.Count(all, "run")} {what}: {Phrases.List(where)}. {effect}";
    }

    private static string? Scale(Experiment experiment, Ranking ranking) => !experiment.UsesGaps ? null
        : $"A run's gap is how far its {experiment.Plan.Response} lies from the best of any run on its problem, in percent. "
            + (ranking.OverStrata
                ? "The tests take the problems as blocks."
                : $"The tests take each {experiment.BlockName}'s mean gap over the problems that all levels ran on.");

    private static string? Repeated(Experiment experiment)
    {
        int[] factors = [.. Enumerable.Range(0, experiment.Factors.Count)];
        return experiment.Runs.DistinctBy(run => (run.Key(factors), run.Block)).Count() == experiment.Runs.Count ? null
            : $"Some runs share both their levels and their {experiment.BlockName}. The ranking takes their mean; "
                + "if another column tells them apart, name it as a factor.";
    }

    // Wang, Hu and Ku build the site with the best layout among those that cannot be told apart.
    private static string? TieBreak(Experiment experiment, Ranking ranking)
    {
        RankedLevel[] byBestRun =
            [.. ranking.Leaders.OrderBy(entry => (experiment.Maximise ? -1 : 1) * entry.BestRun(experiment.Maximise))];
        return !experiment.UsesGaps && byBestRun is [var first, var second, ..]
            && first.BestRun(experiment.Maximise) is { } best && best != second.BestRun(experiment.Maximise)
            ? $"Of the levels that cannot be told apart, {Phrases.Name(first)} has the best single run: {Figure.Of(best)}."
            : null;
    }

    private static string? Choice(Experiment experiment, Comparison comparison)
    {
        Assumptions checks = comparison.Assumptions;
        string[] faults = [.. new[]
        {
            comparison.HasInfinite ? "some runs are infeasible" : null,
            checks.Normal ? null : $"the residuals are not normal (Lilliefors, {Phrases.PIs(checks.Normality!.P)})",
            checks.SpreadAlike ? null : $"the variances differ (Brown–Forsythe, {Phrases.PIs(checks.EqualSpread!.P)})",
        }.OfType<string>()];
        string? doubt = faults is [] ? null : $"ANOVA's assumptions fail: {Figure.List(faults, "and")}.";
        return comparison.Basis switch
        {
            VerdictBasis.None or VerdictBasis.Constant => null,
            VerdictBasis.Ranks when doubt is null => experiment.Plan.Lead == Lead.Ranks
                ? "Rank tests lead, as asked."
                : "ANOVA has no residual variation to test against, so rank tests lead.",
            VerdictBasis.Ranks => $"{doubt} So rank tests lead.",
            _ when comparison.WantsRanks => $"{doubt} Rank tests would lead, but cannot reach significance with so few runs, so "
                + "t-tests that assume no common variance do. More replicates would make this safer.",
            VerdictBasis.TTests => $"{doubt} Some "
                + (comparison.IsComplete ? "levels repeat each other's results" : "blocks are incomplete")
                + ", so paired t-tests take the place of Tukey's test.",
            _ => doubt is null ? null : $"{doubt} It leads only because it was asked for.",
        } is { } sentence ? sentence.TrimStart() : null;
    }
}
