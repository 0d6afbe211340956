using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Wording;

/// <summary>
/// Puts a ranking into words: which level leads and by how much, then how each group of others stands against it. It decides
/// nothing. Every "better" is a <see cref="Claim"/> of a <see cref="Matchup"/>.
/// </summary>
internal sealed class Conclusion(Experiment experiment, Ranking ranking)
{
    private readonly RankedLevel _best = ranking.Levels[0];

    private string Best => Phrases.Name(_best.Level);

    private RankedLevel? Next => ranking.Levels.Skip(1).FirstOrDefault(entry => entry is { Mean: not null, Matchup: not null });

    private string Mean => $"a mean {experiment.Measure} of {Phrases.Value(experiment, _best.Mean!.Value, Next?.Mean)}";

    private string Extreme => experiment.Maximise ? "highest" : "lowest";

    public static string Of(Experiment experiment, Ranking ranking) =>
        NothingToCompare(experiment, ranking) ?? new Conclusion(experiment, ranking).Text();

    /// <summary>Which way is better, with which every conclusion ends.</summary>
    public static string Direction(Experiment experiment) =>
        $"{(experiment.Spec.Maximise ? "Higher" : "Lower")} {experiment.Spec.Response} is taken as better.";

    private static string? NothingToCompare(Experiment experiment, Ranking ranking)
    {
        Level[] levels = [.. ranking.Levels.Select(entry => entry.Level)];
        string response = experiment.Spec.Response;
        return levels is [] ? "There are no runs yet."
            : levels.All(level => level.Feasible == 0)
                ? $"No run of {Figure.Whole(levels.Sum(level => level.Runs.Count))} found a feasible layout, "
                    + "so there is nothing to compare."
            : levels.All(level => level.Results is null) ? $"No run has a value of {response}, so there is nothing to compare."
            : experiment.Compared is []
                ? $"Only the problem varies, and the {response} of one problem is not compared with that of another."
            : ranking.Leagues is not [] ? new Unfairness(experiment, ranking).Text()
            : ranking.Evidence is null ? "No level that is still in the race has a solution, so none is named the best."
            : null;
    }

    private string Text() => ranking.Levels.Count == 1 ? Single() : AllAlike() ?? Unvarying() ?? Phrases.Sentences(
    [
        Opening(),
        .. new Standings(experiment, ranking).Sentences(),
        Failures(),
        ranking.Conditions is [] || !experiment.UsesGaps ? null : ProblemCounts(),
    ]);

    private string Single()
    {
        double best = _best.Level.BestRun(experiment.Maximise)!.Value;
        double mean = _best.Mean!.Value;
        return ranking.Evidence!.SampleOf(_best.Level)!.MeanMargin(experiment.Spec.Alpha) switch
        {
            null => $"{Best} has one result: {experiment.Measure} {Phrases.Value(experiment, mean)}.",
            0 when _best.Level.Results is { Variance: 0 } same && same.Count == _best.Level.Runs.Count =>
                $"{SameValue(same.Count)}.",
            { } margin => $"{Best} has {Mean} ({Phrases.Confidence(experiment.Spec.Alpha)} interval "
                + $"{Phrases.Value(experiment, mean - margin, mean)} to {Phrases.Value(experiment, mean + margin, mean)}), "
                + $"and its best is {Phrases.Value(experiment, best, mean)}.",
        };
    }

    private string SameValue(int runs) => $"All {Figure.Whole(runs)} runs reach the same {experiment.Spec.Response}"
        + (experiment.UsesGaps ? " on each problem" : $", {Phrases.Value(experiment, _best.Mean!.Value)}");

    private string? AllAlike()
    {
        Level[] levels = [.. ranking.Levels.Select(entry => entry.Level)];
        if (levels.Any(level => level.Results?.Count != level.Runs.Count))
        {
            return null;
        }

        Summary first = levels[0].Results!;
        if (levels.All(level => level.Results!.Min == first.Min && level.Results.Max == first.Min))
        {
            return $"{SameValue(levels.Sum(level => level.Runs.Count))}, so no level is better than another.";
        }

        Comparison tests = ranking.Comparison!;
        bool agree = tests is { Paired: true, IsComplete: true } && tests.Samples.Count == levels.Length
            && ranking.Matchups.All(matchup => matchup.Local is [])
            && tests.Samples.All(sample => sample.Values.SequenceEqual(tests.Samples[0].Values));
        return agree
            ? $"The levels all have {Mean} and agree in every {ranking.Evidence!.Units.Noun}, so none is better than another."
            : null;
    }

    private string? Unvarying() =>
        ranking is { Comparison.Basis: VerdictBasis.Constant, Evidence.Units.Strata: 1 }
        && ranking.Levels.All(entry => entry.Level.Results is not null && entry.Verdict != Verdict.Dropped)
            ? $"No level's runs vary, so no test is needed: {Best} has the {Extreme} {experiment.Measure}, "
                + Phrases.Value(experiment, _best.Mean!.Value, Next?.Mean)
                + (ranking.Leaders.Count == 1 ? "." : $", and shares it with {Phrases.List(ranking.Leaders.Skip(1))}.")
            : null;

    private string Opening()
    {
        bool anyClaim = ranking.Matchups.Any(matchup => matchup.Claims.Any());
        if (Next is not { } next)
        {
            return $"{Best} is the only level left with a result, and has {Mean}.";
        }

        if (next is { RanElsewhere: true, Margin: null })
        {
            return $"{Best} has {Mean}.";
        }

        if (ranking.Comparison is { Basis: VerdictBasis.None, HasUnsolved: false } && !anyClaim)
        {
            return $"{Best} has the {Extreme} {experiment.Measure}, {Phrases.Value(experiment, _best.Mean!.Value, next.Mean)}, "
                + "but there are too few runs for a test. That takes 2 replicates, or 3 where the results never vary.";
        }

        if (ranking.Matchups.FirstOrDefault(matchup => matchup is { IsReversed: true, Deciding: null }) is { } reversed)
        {
            string factor = reversed.OverProblems is not null ? "problem" : ranking.Evidence!.Units.StratumNoun;
            return $"Which is better depends on the {factor}. {Best} ranks first, with {Mean}{Margin(next)}.";
        }

        if (next.Leads && next.Level.SolvedRate < _best.Level.SolvedRate
            && (experiment.Maximise ? next.Margin > 0 : next.Margin < 0))
        {
            return $"No winner is shown. {Best} stands first only for having fewer {Phrases.Outcomes(ranking).Unsolved} runs, "
                + $"with {Mean}{Margin(next)}.";
        }

        return $"{Best} {(ranking.Leaders.Count == 1 ? "is best," : "leads")} with {Mean}{Margin(next)}.";
    }

    // The leader's mean is the base, as in the ranked table.
    private string Margin(RankedLevel next)
    {
        double best = _best.Mean!.Value;
        if (next is { RanElsewhere: true, Margin: { } margin })
        {
            return $". Where both ran, that of {Phrases.Name(next.Level)} is {Phrases.Offset(experiment, margin, best)}";
        }

        double other = next.Mean!.Value;
        bool relative = !experiment.UsesGaps && best * other > 0 && Figure.DecimalsToPart(best, other) is not null;
        string change = relative ? $" ({Phrases.Change((other - best) / Math.Abs(best))})" : "";
        string solved = Phrases.Outcomes(ranking).Solved;
        string survivors = next.Level.Unsolved > 0 ? $"the {solved} runs of " : "";
        string own = _best.Level.Unsolved > 0 ? $" in its {solved} runs" : "";
        return $"{own}, against {Phrases.Value(experiment, other, best)}{change} for {survivors}{Phrases.Name(next.Level)}";
    }

    private string? Failures() => ranking.Levels.Select(entry => entry.Level)
        .Where(level => 10 * level.Failed >= level.Runs.Count)
        .Select(level => $"{Figure.Whole(level.Failed)} of {Figure.Whole(level.Runs.Count)} for {Phrases.Name(level)}")
        .ToArray() is [_, ..] often ? $"Runs that failed count as worse than any result: {Phrases.List(often)}." : null;

    private string? ProblemCounts()
    {
        if (Next is not { } next)
        {
            return null;
        }

        var tally = new ProblemTally(ranking);
        (int alone, int shared) = tally.Firsts(_best.Level);
        string problems = Figure.Count(tally.Problems, "problem");
        string count = alone == 0 ? $"none of the {problems}"
            : alone < tally.Problems ? $"{Figure.Whole(alone)} of {problems}"
            : alone == 2 ? "both problems"
            : $"all {problems}";
        string extreme = experiment.Spec.Maximise ? "highest" : "lowest";
        return Phrases.Sentences(
            $"{Best} has the {extreme} mean {experiment.Spec.Response} on {count}"
                + (shared > 0 ? $", and shares it on {Figure.Whole(shared)}." : "."),
            tally.Solved(_best.Level) is var solved && solved < tally.Problems
                ? $"It has results on only {Figure.Whole(solved)}."
                : null,
            tally.Pivot(_best.Level, next.Level) is ({ } problem, var level)
                ? $"The lower mean gap of {Phrases.Name(level)} comes from {problem} alone."
                : null);
    }
}
