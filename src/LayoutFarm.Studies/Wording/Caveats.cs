using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>What a reader must know to trust a ranking: which runs it lacks, and why it rests on the tests it does.</summary>
internal static class Caveats
{
    public static IEnumerable<string> Of(Experiment experiment, Ranking ranking) => OfRuns(experiment, ranking).Concat(new[]
    {
        Scale(experiment),
        ranking.Evidence is { } evidence && ranking.Levels.Count > 1 ? Units(experiment, evidence) : null,
        ranking.Levels.Any(entry => entry is { RanElsewhere: true, Mean: not null })
            ? "Some levels lack runs that others have, so their means do not compare. Tests and margins use only what both "
                + "levels of a pair ran, and no level wins that lacks a problem of its rival."
            : null,
        ranking.OverProblems is not null && ranking.Matchups.Any(matchup => matchup.IsReversed)
            ? "Where each of two levels wins on some problem, a mean over the problems cannot settle it. Their p is then from "
                + "a test that takes the problems as its units."
            : null,
        ranking.Evidence is null ? null : Reading(ranking.Evidence),
        ranking.Comparison is null ? null : Choice(experiment, ranking.Evidence!, ranking.Comparison),
        TieBreak(experiment, ranking),
    }.OfType<string>());

    /// <summary>Those that hold whatever test is made of the runs.</summary>
    public static IEnumerable<string> OfRuns(Experiment experiment, Ranking ranking) => new[]
    {
        Lacking(ranking, level => level.Infeasible, "found no feasible layout"),
        Lacking(ranking, level => level.Failed, "failed"),
        Lacking(ranking, level => level.Feasible - level.Solved, $"gave no value of {experiment.Spec.Response}"),
        Rounded(experiment),
    }.OfType<string>();

    private static string? Lacking(Ranking ranking, Func<Level, int> lacks, string what)
    {
        Level[] levels = [.. ranking.Levels.Select(entry => entry.Level)];
        string[] where = [.. levels.Where(level => lacks(level) > 0)
            .Select(level => $"{Figure.Whole(lacks(level))} of {Phrases.Name(level)}")];
        return where is [] ? null
            : $"{Figure.Whole(levels.Sum(lacks))} of {Figure.Count(levels.Sum(level => level.Runs.Count), "run")} {what}: "
                + $"{Phrases.List(where)}. Means leave them out, and the tests place them last.";
    }

    private static string? Rounded(Experiment experiment) =>
        !experiment.UsesGaps && !AllEqual(experiment.Runs) && AllEqual(experiment.Scaled)
            ? $"The values of {experiment.Spec.Response} differ only past their twelfth digit, which is taken for rounding. "
                + "If those digits are data, subtract what all values have in common."
            : null;

    private static bool AllEqual(IEnumerable<Observation> runs) => runs.Min(run => run.Value) == runs.Max(run => run.Value);

    private static string? Scale(Experiment experiment)
    {
        if (!experiment.UsesGaps)
        {
            return null;
        }

        string gap = $"A run's gap is how far its {experiment.Spec.Response} lies from the best";
        if (experiment.Spec.BestKnown is not { } known)
        {
            return $"{gap} of any run on its problem, in percent.";
        }

        string[] unknown = [.. experiment.Runs.Select(run => known.ProblemOf(run.Levels)).Distinct()
            .Where(problem => known.Of(problem) is null).Order(StringComparer.Ordinal)];
        return Phrases.Sentences(
            $"{gap} known for its problem, in percent. A negative gap beats that value.",
            unknown is [] ? null : $"None is given for {Phrases.List(unknown)}, where the best of any run stands in.");
    }

    private static string? Units(Experiment experiment, Evidence evidence)
    {
        ExperimentalUnits units = evidence.Units;
        string strata = $"{units.StratumNoun}s";
        string sentences = Phrases.Sentences(
            units.Strata < 2 ? null : units.Kind switch
            {
                UnitKind.Runs => $"The tests compare runs only within their {units.StratumNoun}.",
                UnitKind.Blocks => $"The tests take each {units.Noun}'s mean over the {strata}.",
                _ => $"There are no replicates, so the tests take the {strata} as pairs.",
            },
            !experiment.HasRepeats ? null
                : $"Some runs share both their levels and their {experiment.BlockName}. The tests take their mean.");
        return sentences is "" ? null : sentences;
    }

    private static string? Reading(Evidence evidence)
    {
        bool tested = evidence.SharesAlpha || evidence.Response!.Basis is not (VerdictBasis.None or VerdictBasis.Constant);
        long pairs = new PairFamily(evidence.Response!.Samples.Count, 0).Size;
        string correction = pairs > 1 ? $", and allows for there being {Figure.Whole(pairs)} pairs to compare" : "";
        return !tested ? null : Phrases.Sentences(
            $"Each p is from a test against the first row{correction}.",
            $"Below {Figure.Of(evidence.Alpha)}, a difference is significant: too large to put down to luck.",
            evidence.SharesAlpha
                ? $"That is half of {Figure.Of(2 * evidence.Alpha)}, as both results and feasibility are tested."
                : null);
    }

    // Wang, Hu and Ku build the site with the best layout among those that cannot be told apart.
    private static string? TieBreak(Experiment experiment, Ranking ranking)
    {
        Level[] byBestRun = [.. ranking.Leaders.Where(entry => entry.Verdict is Verdict.Best or Verdict.Tied)
            .Select(entry => entry.Level)
            .OrderBy(level => (experiment.Maximise ? -1 : 1) * level.BestRun(experiment.Maximise))];
        return !experiment.UsesGaps && ranking.Leagues is [] && byBestRun is [var first, var second, ..]
            && first.BestRun(experiment.Maximise) is { } best && best != second.BestRun(experiment.Maximise)
            ? $"Of the levels that cannot be told apart, {Phrases.Name(first)} has the best single run: {Figure.Of(best)}."
            : null;
    }

    private static string? Choice(Experiment experiment, Evidence evidence, Comparison comparison)
    {
        const string RanksLead = "rank tests lead. They go by the order of the results, and assume nothing about their spread.";
        Assumptions checks = comparison.Assumptions;
        string[] faults = [.. new[]
        {
            comparison.HasUnsolved ? "some runs have no result" : null,
            checks.Normal ? null : $"the scatter is not bell-shaped (Lilliefors, {Phrases.PIs(checks.Normality!.P)})",
            checks.SpreadAlike ? null
                : $"some levels scatter more than others (Brown–Forsythe, {Phrases.PIs(checks.EqualSpread!.P)})",
        }.OfType<string>()];
        string? doubt = faults is [] ? null
            : $"The usual test of means, ANOVA, does not suit these runs: {Figure.List(faults, "and")}.";
        return comparison.Basis switch
        {
            VerdictBasis.None or VerdictBasis.Constant => null,
            VerdictBasis.Ranks when experiment.Spec.Lead == Lead.Ranks => $"As asked, {RanksLead}",
            VerdictBasis.Ranks when doubt is not null => $"{doubt} So {RanksLead}",
            VerdictBasis.Ranks when comparison.WantsRanks => $"Gaps on different problems are not alike, so {RanksLead}",
            VerdictBasis.Ranks => $"The differences never vary, which leaves ANOVA nothing to test against. So {RanksLead}",
            _ when comparison.WantsRanks => Phrases.Sentences(doubt,
                $"Tests of ranks need more {evidence.Units.Noun}s than these, so t-tests lead."),
            VerdictBasis.TTests => Phrases.Sentences(doubt, (comparison.AnovaTest is null ? "The differences never vary"
                : comparison.IsComplete && !comparison.HasUnsolved ? "Some levels repeat each other's results"
                : $"Some {evidence.Units.Noun}s lack a result") + ", so t-tests of pairs take the place of Tukey's test."),
            _ => doubt is null ? null : $"{doubt} It leads only because it was asked for.",
        };
    }
}
