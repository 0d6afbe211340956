using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>The levels from best to worst, with their spread and their verdicts, and the claims behind those.</summary>
internal static class RankingSection
{
    public const string Key = "ranking";

    private const int MostPlotted = 40;

    public static Section Of(Experiment experiment, Ranking ranking) => new(Key, "Ranking")
    {
        Paragraphs = [.. Caveats.Of(experiment, ranking)],
        Tables = [Table(Key, experiment, ranking), Claims(ranking)],
        Charts = (ranking.Evidence is null && ranking.Leagues is []) || experiment.Spec.Response == Objective.Various
            ? []
            : [.. Charts(experiment, ranking)],
    };

    public static FindingsTable Table(string key, Experiment experiment, Ranking ranking)
    {
        string label = Label(experiment, ranking);
        Row[] rows = [.. (ranking.Leagues is [] ? [ranking] : ranking.Leagues)
            .SelectMany((league, group) => league.Levels.Select((_, index) => (group, league, index)))
            .Zip(ranking.Levels, (place, entry) => new Row(place.group, place.league, place.index, entry))];
        bool compared = (ranking.Evidence is not null || ranking.Leagues is not []) && ranking.Levels.Count > 1;
        bool areCells = ranking.Factors.Count == experiment.Factors.Count;
        bool byRanks = rows.Any(row => row.League.Comparison is { OrderedByRanks: true });
        bool anyTied = ranking.Levels.Any(entry => entry.Verdict == Verdict.Tied);
        var effort = new Column("meanEvaluations", "evaluations") { Decimals = 0, Hidden = Effort.IsEven(experiment, ranking) };
        string unit = experiment.UsesGaps ? " %" : "";
        return new TableBuilder<Row>(rows)
        {
            { "group", row => row.Group + 1, ranking.Leagues is not [] },
            { new("rank", "#"), row => row.Item.Verdict == Verdict.Unranked ? null : row.Index + 1, compared },
            { new("level", label), row => row.Item.Name },
            { "runs", row => row.Item.Level.Runs.Count },
            { Counted("infeasible", level => level.Infeasible), row => row.Item.Level.Infeasible },
            { Counted("failed", level => level.Failed), row => row.Item.Level.Failed },
            { new("mean", $"mean {experiment.Measure}{unit}"), row => row.Item.Mean },
            { "sd", row => row.Item.Level.Results is { Count: > 1 } results ? results.Sd : null },
            { new("best", "best run"), row => row.Item.Level.BestRun(experiment.Maximise), areCells },
            {
                new("percentFromBest", "vs best %") { Decimals = 2 },
                row => row.Index > 0 && row.League.Levels[0].Mean is { } best and not 0
                    ? 100 * row.Item.Margin / Math.Abs(best)
                    : null,
                compared && !experiment.UsesGaps
            },
            { new("differenceLow", "difference from") { Hidden = !anyTied }, row => Difference(row.Item)?.Low, compared },
            { new("differenceHigh", "to") { Hidden = !anyTied }, row => Difference(row.Item)?.High, compared },
            { effort, row => row.Item.Level.MeanEvaluations },
            {
                new("meanRank", "mean rank") { Decimals = 2, Hidden = !byRanks },
                row => row.League.Evidence?.MeanRank(row.Item.Level), compared
            },
            { Column.P(), row => row.Item.Matchup?.Test?.P, compared },
            { "verdict", row => Keyword.Of(row.Item.Verdict), compared },
        }.Build(key, $"Ranking by {label}");

        Column Counted(string name, Func<Level, int> count) =>
            new(name, name) { Hidden = ranking.Levels.All(entry => count(entry.Level) == 0) };

        static Interval? Difference(RankedLevel entry) => entry.Matchup?.Overall.Difference.Value;
    }

    private static FindingsTable Claims(Ranking ranking) => new TableBuilder<(Claim Claim, bool Decides)>(
        ranking.Matchups.SelectMany(matchup => matchup.Claims.Select(claim => (claim, claim == matchup.Deciding))))
    {
        { "better", row => row.Claim.Better.Name },
        { "worse", row => row.Claim.Worse.Name },
        { "on", row => Keyword.Of(row.Claim.Test.Aspect) },
        { "where", row => row.Claim.Where },
        { "test", row => Phrases.Name(row.Claim.Test.Kind) },
        { "units", row => row.Claim.Test.Count },
        { new("unit", "of"), row => row.Claim.Test.Unit },
        { Column.P(), row => row.Claim.Test.P },
        { new("leastPossible", "least possible p"), row => row.Claim.Test.PIsLeast },
        { new("decides", "decides the verdict"), row => row.Decides },
    }.Build("claims", "Every significant result for or against the first level", detail: true);

    private static IEnumerable<Chart> Charts(Experiment experiment, Ranking ranking)
    {
        RankedLevel[] solved = [.. ranking.Levels.Where(entry => entry.Mean is not null)];
        string cut = solved.Length > MostPlotted ? $" These are the first {MostPlotted} levels." : "";
        string levels = Label(experiment, ranking);
        double alpha = experiment.Spec.Alpha;
        solved = [.. solved.Take(MostPlotted)];
        yield return new BoxChart(
            "box-plot", $"The runs of each level, with their median and quartiles.{cut}", experiment.AxisLabel, levels,
            [.. solved.Select(entry => new BoxRow(entry.Name, entry.Level.Results!, entry.Leads))]);

        IntervalRow[] intervals = [.. solved.Select(Estimate).OfType<IntervalRow>()];
        if (intervals is not [])
        {
            string title = $"Means with their {Phrases.Confidence(alpha)} intervals, each on its own.{cut}";
            yield return new IntervalChart("interval-plot", title, $"mean {experiment.AxisLabel}", levels, intervals);
        }

        // A level that a race dropped, or that is in one of several leagues, has no sample here, so it is given its own.
        IntervalRow? Estimate(RankedLevel entry) => (ranking.Evidence?.SampleOf(entry.Level)
            ?? new ExperimentalUnits(experiment, [entry.Level], ranking.Factors, overStrata: false).Responses()[0])
            ?.MeanMargin(alpha) is { } margin
            ? new(entry.Name, entry.Mean!.Value, Interval.Around(entry.Mean.Value, margin), entry.Leads)
            : null;
    }

    private static string Label(Experiment experiment, Ranking ranking) =>
        string.Join(", ", ranking.Factors.Select(factor => experiment.Factors[factor]));

    /// <summary>A level, with its place in its league. A fair ranking is one league.</summary>
    private sealed record Row(int Group, Ranking League, int Index, RankedLevel Item);
}
