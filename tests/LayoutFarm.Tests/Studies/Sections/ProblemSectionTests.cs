using System.Text.Json.Nodes;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Tests.Formats.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Sections;

public class ProblemSectionTests
{
    // A and B take turns to win, and so do C and D far behind them.
    private static readonly Findings TwoGroups = Findings.Of("runs", new Design(4, 9, Strata: 14).Of((method, problem, block) =>
        100 + 40 * (method / 2) + 9 * ((method + problem) % 2) + 0.1 * (block * (method + 1) % 3)), seed: 1);

    [Fact]
    public void Each_pair_has_its_wins_ties_and_losses_and_its_test_over_the_problems()
    {
        JsonNode[] pairs = [.. Analysed.Json(TwoGroups)["problemPairs"].AsArray()];

        Assert.Equal(
            ["7 0 7 7 7 ", "7 0 7 7 7 ", .. Enumerable.Repeat("14 0 0 14 0 a", 4)],
            pairs.OrderBy(pair => (int)pair["wins"]).Select(pair => $"{pair["wins"]} {pair["ties"]} {pair["losses"]} "
                + $"{pair["significantWins"]} {pair["significantLosses"]} "
                + $"{((string)pair["better"] == (string)pair["a"] ? "a" : "")}"));
        Assert.Equal(6 * 2 / Math.Pow(2, 14), pairs.Min(pair => (double)pair["p"]));
    }

    [Fact]
    public void The_diagram_joins_the_levels_that_no_test_parts()
    {
        RankDiagram diagram = TwoGroups.Sections.SelectMany(section => section.Charts).OfType<RankDiagram>().Single();

        Assert.Equal([1.5, 1.5, 3.5, 3.5], diagram.Levels.Select(level => level.MeanRank));
        Assert.Equal([(0, 1), (2, 3)], diagram.Bars);

        // Demšar's example has as many methods and data sets, and a critical difference of 1.25.
        Assert.Equal(1.25, diagram.CriticalDifference, 2);
    }
}
