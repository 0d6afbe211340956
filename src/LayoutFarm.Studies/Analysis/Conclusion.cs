using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Says in one sentence which level is best, by how much, and which others cannot be told from it.</summary>
internal static class Conclusion
{
    public static string Of(Experiment experiment, Ranking ranking)
    {
        Observation[] runs = [.. ranking.Levels.SelectMany(entry => entry.Runs)];
        if (!runs.Any(run => run.Value is not null))
        {
            return runs.Length == 0 ? "There are no runs yet."
                : runs.Any(run => run.Status == RunStatus.Feasible)
                    ? $"No run has a value of {experiment.Plan.Response}, so there is nothing to compare."
                : $"No run of {Figure.Whole(runs.Length)} found a feasible layout, so there is nothing to compare.";
        }

        if (ranking.Comparison is not { } comparison)
        {
            return experiment.Compared is []
                ? $"Only the problem varies, and the {experiment.Plan.Response} of one problem "
                    + "is not compared with that of another."
                : "No level has a solution everywhere that the others ran, so none is named the best.";
        }

        RankedLevel best = ranking.Levels[0];
        Summary summary = comparison.Samples[comparison.Best].Summary;
        string value = Phrases.Value(experiment, summary.Mean);
        string mean = $"a mean {experiment.Measure} of {value}";
        if (runs.Length > 1 && runs.All(run => run.Value == runs[0].Value))
        {
            return $"All {Figure.Whole(runs.Length)} runs reach the same {experiment.Plan.Response}"
                + (experiment.UsesGaps ? " on each problem" : $", {value}")
                + (ranking.Levels.Count > 1 ? ", so no level is better than another." : ".");
        }

        string extreme = $"the {(experiment.Maximise ? "highest" : "lowest")} {experiment.Measure}, {value}";
        bool alone = ranking.Leaders.Count == 1;
        string tied = alone ? ""
            : ranking.Leaders.Count == ranking.Levels.Count && ranking.Levels.Count > 3 ? "any other level"
            : Phrases.List(ranking.Leaders.Skip(1));
        return comparison.Basis switch
        {
            _ when ranking.Levels.Count == 1 => Single(experiment, best, summary, mean),
            _ when comparison.Samples.Count == 1 => $"{Phrases.Name(best)} is the only level left with a result, and has {mean}.",
            _ when comparison is { Paired: true, IsComplete: true } && comparison.Samples.Count == ranking.Levels.Count
                && comparison.Samples.All(sample => sample.Values.SequenceEqual(comparison.Samples[0].Values)) =>
                $"The levels all have {mean} and agree in every {experiment.BlockName}, so none is better than another.",
            VerdictBasis.None => $"{Phrases.Name(best)} has {extreme}, but there are too few runs for a test.",
            VerdictBasis.Constant => $"No level's runs vary, so no test is needed: {Phrases.Name(best)} has {extreme}"
                + (alone ? "." : $", and shares it with {Phrases.List(ranking.Leaders.Skip(1))}."),
            _ when alone => $"{Phrases.Name(best)} is best, with {mean}{Margin(experiment, ranking)}, and "
                + (ranking.Levels.Count > 2
                    ? "is significantly better than every other level"
                    : "the difference is significant")
                + $" ({Phrases.Tests(comparison)}, "
                + $"{Phrases.PIs(comparison.AgainstBest.Values.Max(), comparison.Samples.Count > 2 ? "≤" : "=")}).",
            _ => $"{Phrases.Name(best)} leads with {mean}, but cannot be told from {tied}{Worse(ranking)} "
                + $"({Phrases.Tests(comparison)}, alpha {Figure.Of(comparison.Alpha)}).",
        };
    }

    private static string Single(Experiment experiment, RankedLevel only, Summary summary, string mean) =>
        summary.MeanInterval(experiment.Plan.Alpha) is { } interval
            ? $"{Phrases.Name(only)} has {mean} ({Phrases.Confidence(experiment.Plan.Alpha)} interval "
                + $"{Figure.Of(interval.Low)} to {Figure.Of(interval.High)}), "
                + $"and its best is {Phrases.Value(experiment, experiment.Maximise ? summary.Max : summary.Min)}."
            : $"{Phrases.Name(only)} has one result: {experiment.Measure} {Phrases.Value(experiment, summary.Mean)}.";

    private static string Margin(Experiment experiment, Ranking ranking)
    {
        double best = ranking.Levels[0].Sample!.Summary.Mean, next = ranking.Levels[1].Sample!.Summary.Mean;
        string name = Phrases.Name(ranking.Levels[1]);
        return experiment.UsesGaps || best * next <= 0
            ? $" against {Phrases.Value(experiment, next)} for {name}"
            : $", {Phrases.Percent(Math.Abs(best / next - 1))} {(best < next ? "below" : "above")} that of {name}";
    }

    private static string Worse(Ranking ranking) =>
        ranking.Levels.Where(entry => entry.Verdict is Verdict.Worse or Verdict.Dropped).ToArray() switch
        {
            [] => "",
            [var only] => $"; {Phrases.Name(only)} is significantly worse",
            var several => $"; the other {Figure.Whole(several.Length)} are significantly worse",
        };
}
