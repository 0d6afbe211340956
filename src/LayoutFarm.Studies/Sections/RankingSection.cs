using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The levels from best to worst, with their spread and their verdicts.</summary>
internal static class RankingSection
{
    public const string Key = "ranking";

    private const int MostPlotted = 40;

    public static Section Of(Experiment experiment, Ranking ranking) => new(Key, "Ranking")
    {
        Paragraphs = [.. Caveats.Of(experiment, ranking)],
        Tables = [Table(Key, experiment, ranking)],
        Charts = ranking.Comparison is null ? [] : [.. Charts(experiment, ranking)],
    };

    public static FindingsTable Table(string key, Experiment experiment, Ranking ranking)
    {
        string label = Label(experiment, ranking);
        double? best = ranking.Comparison is null ? null : ranking.Levels[0].Sample?.Summary.Mean;
        bool compared = ranking.Comparison is not null && ranking.Levels.Count > 1;
        bool areCells = ranking.Factors.Count == experiment.Factors.Count;
        bool byRanks = ranking.Comparison is { OrderedByRanks: true };
        string unit = experiment.UsesGaps ? " %" : "";
        return new TableBuilder<(int Index, RankedLevel Item)>(ranking.Levels.Index())
        {
            { new("rank", "#"), row => row.Item.Verdict == Verdict.Unranked ? null : row.Index + 1, compared },
            { new("level", label), row => row.Item.Name },
            { "runs", row => row.Item.Runs.Count },
            { Counted("infeasible", RunStatus.Infeasible), row => row.Item.Count(RunStatus.Infeasible) },
            { Counted("failed", RunStatus.Failed), row => row.Item.Count(RunStatus.Failed) },
            { new("mean", $"mean {experiment.Measure}{unit}"), row => row.Item.Sample?.Summary.Mean },
            { "sd", row => row.Item.Sample?.Summary is { Count: > 1 } summary ? summary.Sd : null },
            { new("best", "best run"), row => row.Item.BestRun(experiment.Maximise), areCells },
            {
                new("percentFromBest", "vs best %") { Decimals = 2 },
                row => row.Index > 0 && best != 0 ? 100 * (row.Item.Sample?.Summary.Mean - best) / Math.Abs(best ?? 0) : null,
                compared && !experiment.UsesGaps
            },
            { new("meanRank", "mean rank") { Decimals = 2, Hidden = !byRanks }, row => row.Item.MeanRank, compared },
            { Column.P(), row => row.Item.P, compared },
            { "verdict", row => Keyword.Of(row.Item.Verdict), compared },
        }.Build(key, $"Ranking by {label}");

        Column Counted(string name, RunStatus status) =>
            new(name, name) { Hidden = ranking.Levels.All(entry => entry.Count(status) == 0) };
    }

    private static IEnumerable<Chart> Charts(Experiment experiment, Ranking ranking)
    {
        BoxRow[] boxes = [.. ranking.Levels.Where(entry => entry.Sample is not null)
            .Select(entry => new BoxRow(entry.Name, entry.Sample!.Summary, entry.Leads))];
        string cut = boxes.Length > MostPlotted ? $" These are the first {MostPlotted} levels." : "";
        string levels = Label(experiment, ranking);
        double alpha = experiment.Plan.Alpha;
        boxes = [.. boxes.Take(MostPlotted)];
        yield return new BoxChart(
            "box-plot", $"The results of each level, with their median and quartiles.{cut}", experiment.AxisLabel, levels, boxes);

        IntervalRow[] intervals = [.. boxes.Where(box => box.Values.Count > 1)
            .Select(box => new IntervalRow(box.Name, box.Values.Mean, box.Values.MeanInterval(alpha)!.Value, box.Leads))];
        if (intervals is not [])
        {
            string title = $"Means with their {Phrases.Confidence(alpha)} intervals, each on its own.{cut}";
            yield return new IntervalChart("interval-plot", title, $"mean {experiment.AxisLabel}", levels, intervals);
        }
    }

    private static string Label(Experiment experiment, Ranking ranking) =>
        string.Join(", ", ranking.Factors.Select(factor => experiment.Factors[factor]));
}
