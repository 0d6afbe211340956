using LayoutFarm.Statistics;

namespace LayoutFarm.Studies;

/// <summary>The levels from best to worst, with their spread and their verdicts.</summary>
internal static class RankingSection
{
    private const int MostPlotted = 40;

    public static Section Of(Experiment experiment, Standings standings)
    {
        Sample[] samples = [.. standings.Entries.Select(entry => entry.Sample).OfType<Sample>()];
        string cut = samples.Length > MostPlotted ? $" These are the first {MostPlotted} levels." : "", label = Label(experiment, standings);
        samples = [.. samples.Take(MostPlotted)];
        IntervalRow[] intervals = [.. standings.Entries.Take(samples.Length).Where(entry => entry.Sample?.Summary.Count > 1).Select(entry =>
            new IntervalRow(entry.Name, entry.Sample!.Summary.Mean, entry.Sample.Summary.MeanInterval(experiment.Plan.Alpha)!.Value, Leads(entry)))];
        Chart?[] charts =
        [
            new BoxChart("box-plot", $"The results of each level, with their median and quartiles.{cut}", experiment.AxisLabel, label,
                [.. standings.Entries.Take(samples.Length).Where(entry => entry.Sample is not null)
                    .Select(entry => new BoxRow(entry.Name, entry.Sample!.Summary, Leads(entry)))]),
            intervals is [] ? null : new IntervalChart(
                "interval-plot", $"Means with their {Words.Confidence(experiment.Plan.Alpha)} intervals.{cut}",
                $"mean {experiment.AxisLabel}", label, intervals),
        ];
        return new("ranking", "Ranking")
        {
            Paragraphs = [.. Caveats.Of(experiment, standings)],
            Tables = [Table("ranking", experiment, standings)],
            Charts = standings.Comparison is null ? [] : [.. charts.OfType<Chart>()],
        };
    }

    public static Table Table(string key, Experiment experiment, Standings standings)
    {
        string unit = experiment.UsesGaps ? " gap %" : "", label = Label(experiment, standings);
        double? best = standings.Comparison is null ? null : standings.Entries[0].Sample?.Summary.Mean;
        bool compared = standings.Comparison is not null && standings.Entries.Count > 1;
        return new TableOf<(int Index, Entry Item)>(standings.Entries.Index())
        {
            { new("rank", "#"), row => row.Item.Verdict == Verdict.Unranked ? null : row.Index + 1, compared },
            { new("level", label), row => row.Item.Name },
            { "runs", row => row.Item.Runs.Count },
            { Counted("infeasible", RunStatus.Infeasible), row => row.Item.Count(RunStatus.Infeasible) },
            { Counted("failed", RunStatus.Failed), row => row.Item.Count(RunStatus.Failed) },
            { new("mean", $"mean {experiment.Measure}{(experiment.UsesGaps ? " %" : "")}"), row => row.Item.Sample?.Summary.Mean },
            { "sd", row => row.Item.Sample?.Summary is { Count: > 1 } summary ? summary.Sd : null },
            { new("best", $"best{unit}"), row => experiment.Maximise ? row.Item.Sample?.Summary.Max : row.Item.Sample?.Summary.Min },
            {
                new("percentFromBest", "vs best %") { Decimals = 2 },
                row => row.Index > 0 && best != 0 ? 100 * (row.Item.Sample?.Summary.Mean - best) / Math.Abs(best ?? 0) : null,
                compared && !experiment.UsesGaps
            },
            { new("meanRank", "mean rank") { Decimals = 2, Hidden = standings.Comparison?.OrderedByRanks != true }, row => row.Item.MeanRank, compared },
            { Column.P(), row => row.Item.P, compared },
            { "verdict", row => row.Item.Verdict.ToString().ToLowerInvariant(), compared },
        }.Build(key, $"Ranking by {label}");

        Column Counted(string name, RunStatus status) => new(name, name) { Hidden = standings.Entries.All(entry => entry.Count(status) == 0) };
    }

    private static bool Leads(Entry entry) => entry.Verdict is Verdict.Best or Verdict.Tied or Verdict.Untested;

    private static string Label(Experiment experiment, Standings standings) =>
        string.Join(", ", standings.Factors.Select(factor => experiment.Factors[factor]));
}
