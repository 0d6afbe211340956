using LayoutFarm.Simulation;
using MathNet.Numerics.Distributions;

namespace LayoutFarm.Tests.Core.Simulation;

public class FlowSimulationTests
{
    private const int Samples = 200_000;

    private static readonly Problem Plant = RowPlant.Of("abcd");
    private static readonly RectangleLayout InOrder = RowPlant.Layout("abcd");

    [Fact]
    public void Independent_flows_add_their_variances()
    {
        Problem plant = Plant with
        {
            Flows =
            [
                new("a", "d", Quantity.Uniform(4, 10)),
                new("b", "d", Quantity.Normal(50, 2)) { UnitCost = 0.5 },
                new("c", "a", Quantity.Triangular(1, 2, 9)),
                new("a", "b", 7),
            ],
        };

        AssertMoments(3 * 7 + 50 + 2 * 4 + 7, 9 * 3 + 4 + 4 * (1 + 4 + 81 - 2 - 9 - 18) / 18.0, plant, InOrder);
    }

    [Fact]
    public void The_legs_of_a_product_rise_and_fall_together()
    {
        Problem plant = Plant with
        {
            Products =
                [new("p", Quantity.Uniform(0, 6), ["a", "c", "b", "d"]), new("q", Quantity.Normal(20, 1), ["d", "a", "b"])],
        };

        AssertMoments(5 * 3 + 4 * 20, 25 * 3 + 16, plant, InOrder);
    }

    [Fact]
    public void A_life_cycle_multiplies_handling_by_the_time_left_and_adds_the_moves()
    {
        Problem plant = Plant.WithMoveCosts(Quantity.Uniform(100, 160), 40, Quantity.Uniform(0, 9000), 0) with
        {
            Flows = [new("a", "d", Quantity.Uniform(4, 10))],
            Current = RowPlant.Layout("bacd").Departments,
            Horizon = 20,
            ChangeTime = Quantity.Uniform(2, 8),
        };

        // Var(TC) = E T² E C² − (E T E C)² for independent T and C.
        AssertMoments(15 * 21 + 130 + 40, (225 + 3) * (441 + 27) - 225 * 441 + 300, plant, InOrder);
    }

    [Fact]
    public void Each_period_of_a_plan_has_its_own_draws()
    {
        Problem plant = Plant.WithMoveCosts(10, 0, 5, 0) with
        {
            Flows = [new("a", "d", Quantity.Uniform(4, 10))],
            Periods = [new([]), new([new("b", "d", Quantity.Uniform(0, 6))])],
        };

        var plan = new PlanLayout([InOrder, RowPlant.Layout("cbad")]);
        AssertMoments(3 * 7 + 7 + 2 * 3 + 15, 9 * 3 + 3 + 4 * 3, plant, plan);
        AssertMoments(6 * 7 + 2 * 3, 2 * 9 * 3 + 4 * 3, plant, InOrder);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(3, 2)]
    [InlineData(30, 2)]
    public void A_normal_flow_keeps_its_mean_when_held_above_zero(double mean, double sd)
    {
        double c = mean / sd, tail = Normal.CDF(0, 1, -c);
        double variance = sd * sd * (1 - 2 * tail - 2 * c * Normal.PDF(0, 1, c) + 2 * c * c * tail);

        AssertMoments(mean, variance, Plant with { Flows = [new("a", "b", Quantity.Normal(mean, sd))] }, InOrder);
        Assert.Equal(Math.Sqrt(variance), ClampedSpread.Sd(Quantity.Normal(mean, sd)), 1e-6);
    }

    [Fact]
    public void A_normal_time_of_change_stays_within_the_horizon_and_keeps_its_mean()
    {
        Problem plant = Plant with { Flows = [new("a", "b", 1)], Horizon = 10, ChangeTime = Quantity.Normal(9, 5) };

        CostSample sample = FlowSimulation.Run(plant, InOrder, Samples);

        Assert.Equal(1, sample.Mean, 0.01);
        Assert.Equal(2, sample.Cvar95, 1e-9);
    }

    [Fact]
    public void The_tails_of_each_distribution_match_their_closed_forms()
    {
        double z = Normal.InvCDF(0, 1, 0.95), below = Math.Sqrt(0.05 * 10 * 8);
        AssertTail(Quantity.Uniform(0, 10), 9.5, 9.75);
        AssertTail(Quantity.Normal(100, 2), 100 + 2 * z, 100 + 2 * Normal.PDF(0, 1, z) / 0.05);
        AssertTail(Quantity.Triangular(0, 2, 10), 10 - below, 10 - below * 2 / 3);

        static void AssertTail(Quantity amount, double p95, double cvar95)
        {
            CostSample sample = FlowSimulation.Run(Plant with { Flows = [new("a", "b", amount)] }, InOrder, Samples);
            Assert.Equal(p95, sample.P95, 0.04);
            Assert.Equal(cvar95, sample.Cvar95, 0.04);
        }
    }

    [Fact]
    public void A_certain_problem_has_no_spread()
    {
        CostSample sample = FlowSimulation.Run(Plant with { Flows = [new("a", "c", 0.1)] }, InOrder, 1000);

        Assert.Equal([0.2, 0, 0.2, 0.2], new[] { sample.Mean, sample.Sd, sample.P95, sample.Cvar95 });
    }

    // Four standard errors each. None of these costs has a kurtosis above 3, so that of the sd is at most sd / √(2n).
    private static void AssertMoments(double mean, double variance, Problem plant, Layout layout)
    {
        CostSample sample = FlowSimulation.Run(plant, layout, Samples, seed: 7);
        double sd = Math.Sqrt(variance);

        Assert.Equal(mean, Evaluator.Evaluate(plant, layout).TotalCost, 1e-9);
        Assert.Equal(mean, sample.Mean, 4 * sd / Math.Sqrt(Samples));
        Assert.Equal(sd, sample.Sd, 4 * sd / Math.Sqrt(2 * Samples));
    }
}
