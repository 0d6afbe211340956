using LayoutFarm.Text;

namespace LayoutFarm.Studies;

/// <summary>The rounds of a hybrid loop, and its winner.</summary>
internal static class HybridSection
{
    public static Section? Of(StudyResults results)
    {
        HybridRound[] rounds = [.. results.Rounds.OfType<HybridRound>().Where(round => round.Before is not null)];
        if (rounds.Length == 0)
        {
            return null;
        }

        HybridRound last = rounds[^1];
        HybridDesign? winner = last.Fresh is null ? null : last.Before!.Ranked[0];
        return new Section("hybrid", "Hybrid loop")
        {
            Conclusion = last.Fresh is { } fresh
                ? $"k = {winner!.Cell.Label} wins after {Figure.Count(rounds.Length, "round")}, with a mean cost of "
                    + $"{Figure.Of(fresh.Mean)} and a CVaR95 of {Figure.Of(fresh.Cvar95)} on fresh draws. {last.Reason}"
                : null,
            Paragraphs =
            [
                "Each k designs a layout for flows of mean + k × sd. All layouts are simulated on the same draws, and the "
                    + "ANOVA and Tukey's test block on the draw. The mean of the best two k then replaces the worst.",
                "Expected cost is linear in the flows, so another k beats 0 only where the search for 0 fell short. To guard "
                    + "against bad outcomes, minimise risk with the settings lambda or cvarWeight.",
            ],
            Charts = [Means(rounds)],
            Tables = [Decisions(rounds, results.Study.Analysis.Alpha), Designs(rounds), .. winner is null ? [] : Winner(winner, last.Fresh!)],
        };
    }

    private static IEnumerable<(int Round, HybridTrial Trial, HybridDesign Design, CostSample Sample)> Compared(HybridRound[] rounds) =>
        rounds.Select(round => round.Before!).SelectMany((trial, i) => trial.Comparison is { } comparison
            ? trial.Ranked.Select(design => (i + 1, trial, design, comparison.Samples[design.Position]))
            : []);

    private static XyChart Means(HybridRound[] rounds) => new("hybrid-means", "Simulated mean cost of each k's layout", "k", "mean cost",
    [
        .. Compared(rounds).DistinctBy(row => row.Design.Cell).GroupBy(row => row.Round == 1).Select(group => new ChartSeries(
            group.Key ? "first round" : "added later",
            [.. group.Select(row => new ChartPoint(HybridSchedule.K(row.Design.Cell), row.Sample.Mean))])),
    ]);

    private static Table Decisions(HybridRound[] rounds, double alpha) => new("hybrid-rounds", "The test and decision of each round",
        ["round", new("f", "F"), new("p", "p", IsPValue: true), new("significantPairs", "pairs that differ"), "decision"],
        [.. rounds.Select((round, i) => (object?[])[i + 1, round.Before!.Comparison?.Anova?.Statistic, round.Before.Comparison?.Anova?.P,
            round.Before.Comparison?.Pairs.Count(pair => pair.TukeyP < alpha), round.Reason])]);

    private static Table Designs(HybridRound[] rounds) => new("hybrid-layouts", "The layouts of each round, best first",
        ["round", "k", "mean", "sd", "cvar95", new("tukeyP", "Tukey p against the best", IsPValue: true)],
        [.. Compared(rounds).Select(row => (object?[])[
            row.Round, HybridSchedule.K(row.Design.Cell), row.Sample.Mean, row.Sample.Sd, row.Sample.Cvar95,
            row.Design == row.Trial.Ranked[0] ? null : row.Trial.Comparison!.Pair(row.Design.Position, row.Trial.Ranked[0].Position).TukeyP])]);

    private static Table[] Winner(HybridDesign winner, CostSample fresh) =>
    [
        new("hybrid-winner", "The winner on fresh draws", ["k", "samples", "mean", "sd", "p95", "cvar95"],
            [[HybridSchedule.K(winner.Cell), fresh.Samples, fresh.Mean, fresh.Sd, fresh.P95, fresh.Cvar95]]),
    ];
}
