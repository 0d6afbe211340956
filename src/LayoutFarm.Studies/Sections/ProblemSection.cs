using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>Across several problems: how the levels rank over them, and who wins on each.</summary>
internal static class ProblemSection
{
    public const string Key = "problems";

    public static Section? Of(Experiment experiment)
    {
        if (experiment.ProblemFactor is not { } problem || !experiment.UsesGaps)
        {
            return null;
        }

        IReadOnlyList<Observation> runs = experiment.Scaled;
        (string Name, Ranking Ranking)[] each = [.. runs.GroupBy(run => run.Levels[problem])
            .Select(same => (same.Key, Ranking.Of(experiment, same, experiment.Compared)))];
        var over = Ranking.Of(experiment, runs, experiment.Compared, overStrata: true);
        var leads = each.SelectMany(one => one.Ranking.Leaders).CountBy(entry => entry.Name).ToDictionary();
        return new(Key, "Problems")
        {
            Paragraphs = over.Comparison?.RankTest is { } test ? [Generality(test, each.Length, experiment.Plan.Alpha)] : [],
            Tables =
            [
                new TableBuilder<RankedLevel>(over.Levels.OrderBy(entry => entry.MeanRank ?? double.PositiveInfinity))
                {
                    { "level", entry => entry.Name },
                    { new("meanRank", "mean rank") { Decimals = 2 }, entry => entry.MeanRank },
                    { new("meanGap", "mean gap %"), entry => entry.Sample?.Summary.Mean },
                    { new("worstGap", "worst gap %"), entry => entry.Sample?.Summary.Max },
                    { new("leads", "best or tied on"), entry => leads.GetValueOrDefault(entry.Name) },
                }.Build("problemRanks", "Ranks over the problems"),
                new TableBuilder<(string Name, Ranking Ranking)>(each)
                {
                    { "problem", one => one.Name },
                    { "best", one => Winner(one.Ranking)?.Name },
                    { new("meanGap", "its mean gap %"), one => Winner(one.Ranking)?.Sample?.Summary.Mean },
                    {
                        new("tied", "not shown to be worse"),
                        one => one.Ranking.Leaders.Count > 1 ? Phrases.List(one.Ranking.Leaders.Skip(1)) : null
                    },
                }.Build("problemWinners", "Each problem on its own"),
            ],
        };
    }

    private static RankedLevel? Winner(Ranking ranking) => ranking.Leaders is [var best, ..] ? best : null;

    private static string Generality(TestResult test, int problems, double alpha) =>
        $"With the {Figure.Whole(problems)} problems as a sample of others like them, the ranks of the levels "
        + $"{(test.P < alpha ? "differ" : "do not differ")} significantly (Friedman, {Phrases.PIs(test.P)}).";
}
