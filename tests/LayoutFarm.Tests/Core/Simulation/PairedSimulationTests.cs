using LayoutFarm.Simulation;

namespace LayoutFarm.Tests.Core.Simulation;

public class PairedSimulationTests
{
    [Fact]
    public void Layouts_see_the_same_draws_so_what_they_share_cancels()
    {
        Problem plant = RowPlant.Of("abc").WithMoveCosts(Quantity.Uniform(0, 500), 0, 0) with
        {
            Flows = [new("a", "b", Quantity.Uniform(0, 1000)), new("b", "c", Quantity.Uniform(0, 6))],
            Current = [new("a", 7, 0, 1, 1)],
        };

        var paired = PairedSimulation.Run(plant, [.. new[] { "bac", "abc", "cba" }.Select(RowPlant.Layout)], 50_000, seed: 3);

        Assert.Equal([(0, 1), (0, 2), (1, 2)], paired.Pairs.Select(pair => (pair.First, pair.Second)));
        Assert.Equal(3, paired.Pairs[0].Cost.Mean, 0.04);
        Assert.Equal(Math.Sqrt(3), paired.Pairs[0].Cost.Sd, 0.03);
        Assert.Equal(paired.Samples[0].Cvar95 - paired.Samples[1].Cvar95, paired.Pairs[0].Tail.Mean, 1e-6);
        Assert.Equal((0, 0), (paired.Pairs[2].Cost.Mean, paired.Pairs[2].Cost.Sd));
    }

    [Fact]
    public void The_stated_error_of_a_difference_in_CVaR_is_its_spread_between_seeds()
    {
        Problem plant = RowPlant.Of("abc") with
        {
            Flows = [new("a", "b", Quantity.Normal(50, 9)), new("b", "c", Quantity.Uniform(0, 60))],
        };

        RunningMoments[] tails = [.. Enumerable.Range(0, 200).Select(seed =>
            PairedSimulation.Run(plant, [RowPlant.Layout("bac"), RowPlant.Layout("acb")], 2000, seed).Pairs[0].Tail)];

        double spread = MathNet.Numerics.Statistics.Statistics.StandardDeviation(tails.Select(tail => tail.Mean));
        Assert.InRange(tails.Average(tail => tail.Sd / Math.Sqrt(tail.Count)) / spread, 0.85, 1.15);
    }
}
