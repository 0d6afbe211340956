using LayoutFarm.Statistics;
using LayoutFarm.Text;

namespace LayoutFarm.Studies;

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
        (string Name, Standings Standings)[] each = [.. runs.GroupBy(run => run.Levels[problem])
            .Select(same => (same.Key, Standings.Of(experiment, same, experiment.Compared)))];
        var over = Standings.Of(experiment, runs, experiment.Compared, overStrata: true);
        var leads = each.SelectMany(one => one.Standings.Leaders).CountBy(entry => entry.Name).ToDictionary();
        return new(Key, "Problems")
        {
            Paragraphs = over.Comparison?.RankTest is { } test ? [Generality(test, each.Length, experiment.Plan.Alpha)] : [],
            Tables =
            [
                new TableOf<Entry>(over.Entries.OrderBy(entry => entry.MeanRank ?? double.PositiveInfinity))
                {
                    { "level", entry => entry.Name },
                    { new("meanRank", "mean rank") { Decimals = 2 }, entry => entry.MeanRank },
                    { new("meanGap", "mean gap %"), entry => entry.Sample?.Summary.Mean },
                    { new("worstGap", "worst gap %"), entry => entry.Sample?.Summary.Max },
                    { new("leads", "best or tied on"), entry => leads.GetValueOrDefault(entry.Name) },
                }.Build("problemRanks", "Ranks over the problems"),
                new TableOf<(string Name, Standings Standings)>(each)
                {
                    { "problem", one => one.Name },
                    { "best", one => Winner(one.Standings)?.Name },
                    { new("meanGap", "its mean gap %"), one => Winner(one.Standings)?.Sample?.Summary.Mean },
                    {
                        new("tied", "not shown to be worse"),
                        one => one.Standings.Leaders.Count > 1 ? Words.List(one.Standings.Leaders.Skip(1)) : null
                    },
                }.Build("problemWinners", "Each problem on its own"),
            ],
        };
    }

    private static Entry? Winner(Standings standings) => standings.Leaders is [var best, ..] ? best : null;

    private static string Generality(TestResult test, int problems, double alpha) =>
        $"With the {Figure.Whole(problems)} problems as a sample of others like them, the ranks of the levels "
        + $"{(test.P < alpha ? "differ" : "do not differ")} significantly (Friedman, {Words.PIs(test.P)}).";
}
