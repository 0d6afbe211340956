using LayoutFarm.Simulation;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Tests.Core.Simulation;

namespace LayoutFarm.Tests.Studies.Analysis;

public class LayoutComparisonTests
{
    private static readonly Problem Plant = RowPlant.Of("abc") with
    {
        Flows =
        [
            new("a", "b", Quantity.Uniform(0, 10)),
            new("b", "c", Quantity.Uniform(1, 10)),
            new("a", "c", Quantity.Normal(6, 2)),
        ],
    };

    [Fact]
    public void Streamed_tests_equal_a_blocked_analysis_of_the_stored_draws()
    {
        const int Draws = CostSampler.Batch;
        Layout[] layouts = [RowPlant.Layout("abc"), RowPlant.Layout("bac"), RowPlant.Layout("acb")];
        double[][] costs = [.. layouts.Select(layout =>
        {
            var drawn = new double[Draws];
            new LifeCycleSampler(Plant, layout, seed: 4).Draw(drawn);
            return drawn;
        })];

        var comparison = new LayoutComparison(Plant, layouts, Draws, seed: 4, alpha: 0.05);

        double grand = costs.Average(column => column.Average());
        double between = Draws * costs.Sum(column => Math.Pow(column.Average() - grand, 2)) / 2;
        double error = costs.Sum(column => column
            .Select((cost, draw) => Math.Pow(cost - column.Average() - costs.Average(other => other[draw]) + grand, 2))
            .Sum()) / (2 * 63);
        double range = Math.Abs(costs[0].Average() - costs[1].Average()) / Math.Sqrt(error / Draws);
        Assert.Equal(between / error, comparison.Anova.Statistic, 1e-9);
        Assert.Equal((2, 126), (comparison.Anova.Df, comparison.Anova.ErrorDf));
        Assert.Equal(StudentizedRange.UpperTail(range, 3, 126), comparison.Pair(1, 0).TukeyP, 1e-9);
        Assert.Equal(
            TTest.Paired([.. costs[0].Zip(costs[2], (a, b) => a - b)]).Interval(0.05).Low,
            comparison.Pair(0, 2).Mean.Interval.Low, 1e-9);
    }

    [Fact]
    public void Rounding_is_no_difference()
    {
        var nudged = new RectangleLayout(
            RowPlant.Layout("cba").Departments.Select(placed => placed with { X = placed.X * (1 + 1e-12) }));

        var comparison = new LayoutComparison(Plant, [RowPlant.Layout("abc"), nudged], 10_000, seed: 1, alpha: 0.05);

        Assert.Null(comparison.Anova);
        Assert.Equal((1, 1, 1), (comparison.Pairs[0].TukeyP, comparison.Pairs[0].Mean.P, comparison.Pairs[0].Cvar95.P));
    }
}
