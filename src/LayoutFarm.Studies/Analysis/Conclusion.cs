using LayoutFarm.Statistics;
using LayoutFarm.Text;

namespace LayoutFarm.Studies;

/// <summary>Says in one sentence which level is best, by how much, and which others cannot be told from it.</summary>
internal static class Conclusion
{
    public static string Of(Experiment experiment, Standings standings)
    {
        Observation[] runs = [.. standings.Entries.SelectMany(entry => entry.Runs)];
        if (!runs.Any(run => run.Value is not null))
        {
            return runs.Length == 0 ? "There are no runs yet."
                : runs.Any(run => run.Status == RunStatus.Feasible)
                    ? $"No run has a value of {experiment.Plan.Response}, so there is nothing to compare."
                : $"No run of {Figure.Whole(runs.Length)} found a feasible layout, so there is nothing to compare.";
        }

        if (standings.Comparison is not { } comparison)
        {
            return experiment.Compared is []
                ? $"Only the problem varies, and the {experiment.Plan.Response} of one problem "
                    + "is not compared with that of another."
                : "No level has a solution everywhere that the others ran, so none is named the best.";
        }

        Entry best = standings.Entries[0];
        Summary summary = comparison.Samples[comparison.Best].Summary;
        string value = Words.Value(experiment, summary.Mean);
        string mean = $"a mean {experiment.Measure} of {value}";
        if (runs.Length > 1 && runs.All(run => run.Value == runs[0].Value))
        {
            return $"All {Figure.Whole(runs.Length)} runs reach the same {experiment.Plan.Response}"
                + (experiment.UsesGaps ? " on each problem" : $", {value}")
                + (standings.Entries.Count > 1 ? ", so no level is better than another." : ".");
        }

        string extreme = $"the {(experiment.Maximise ? "highest" : "lowest")} {experiment.Measure}, {value}";
        bool alone = standings.Leaders.Count == 1;
        string tied = alone ? ""
            : standings.Leaders.Count == standings.Entries.Count && standings.Entries.Count > 3 ? "any other level"
            : Words.List(standings.Leaders.Skip(1));
        return comparison.Basis switch
        {
            _ when standings.Entries.Count == 1 => Single(experiment, best, summary, mean),
            _ when comparison.Samples.Count == 1 => $"{Words.Name(best)} is the only level left with a result, and has {mean}.",
            _ when comparison is { Paired: true, IsComplete: true } && comparison.Samples.Count == standings.Entries.Count
                && comparison.Samples.All(sample => sample.Values.SequenceEqual(comparison.Samples[0].Values)) =>
                $"The levels all have {mean} and agree in every {experiment.BlockName}, so none is better than another.",
            Basis.None => $"{Words.Name(best)} has {extreme}, but there are too few runs for a test.",
            Basis.Constant => $"No level's runs vary, so no test is needed: {Words.Name(best)} has {extreme}"
                + (alone ? "." : $", and shares it with {Words.List(standings.Leaders.Skip(1))}."),
            _ when alone => $"{Words.Name(best)} is best, with {mean}{Margin(experiment, standings)}, and "
                + (standings.Entries.Count > 2
                    ? "is significantly better than every other level"
                    : "the difference is significant")
                + $" ({Words.Tests(comparison)}, "
                + $"{Words.PIs(comparison.AgainstBest.Values.Max(), comparison.Samples.Count > 2 ? "≤" : "=")}).",
            _ => $"{Words.Name(best)} leads with {mean}, but cannot be told from {tied}{Worse(standings)} "
                + $"({Words.Tests(comparison)}, alpha {Figure.Of(comparison.Alpha)}).",
        };
    }

    private static string Single(Experiment experiment, Entry only, Summary summary, string mean) =>
        summary.MeanInterval(experiment.Plan.Alpha) is { } interval
            ? $"{Words.Name(only)} has {mean} ({Words.Confidence(experiment.Plan.Alpha)} interval {Figure.Of(interval.Low)} to "
                + $"{Figure.Of(interval.High)}), "
                + $"and its best is {Words.Value(experiment, experiment.Maximise ? summary.Max : summary.Min)}."
            : $"{Words.Name(only)} has one result: {experiment.Measure} {Words.Value(experiment, summary.Mean)}.";

    private static string Margin(Experiment experiment, Standings standings)
    {
        double best = standings.Entries[0].Sample!.Summary.Mean, next = standings.Entries[1].Sample!.Summary.Mean;
        string name = Words.Name(standings.Entries[1]);
        return experiment.UsesGaps || best * next <= 0
            ? $" against {Words.Value(experiment, next)} for {name}"
            : $", {Words.Percent(Math.Abs(best / next - 1))} {(best < next ? "below" : "above")} that of {name}";
    }

    private static string Worse(Standings standings) =>
        standings.Entries.Where(entry => entry.Verdict is Verdict.Worse or Verdict.Dropped).ToArray() switch
        {
            [] => "",
            [var only] => $"; {Words.Name(only)} is significantly worse",
            var several => $"; the other {Figure.Whole(several.Length)} are significantly worse",
        };
}
