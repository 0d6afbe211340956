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
    public void Flows_that_share_a_draw_rise_and_fall_together_within_a_period()
    {
        Flow near = new("a", "b", Quantity.Uniform(0, 6)) { Draw = "x" };
        Flow far = new("a", "c", Quantity.Uniform(0, 12)) { Draw = "x", UnitCost = 0.5 };
        Problem plant = Plant with { Flows = [near, near with { Draw = "y" }, far, near with { Amount = 4 }] };

        AssertMoments(9 + 3 + 4, 9 * 3 + 3, plant, InOrder);
        AssertMoments(9 + 3, 9 * 3 + 3, Plant with { Flows = [near], Periods = [new([far]), new([])] }, InOrder);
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
    [InlineData(1, 3, 25)]
    [InlineData(7, 7, 4)]
    [InlineData(3, 2, 3)]
    [InlineData(30, 2, 3)]
    public void A_normal_flow_or_move_cost_has_its_mean_and_sd_however_wide_it_is(double mean, double sd, double kurtosis)
    {
        Quantity amount = Quantity.Normal(mean, sd);
        Problem running = Plant.WithMoveCosts(amount, 0, 0, 0) with { Current = RowPlant.Layout("bacd").Departments };

        AssertMoments(mean, sd * sd, Plant with { Flows = [new("a", "b", amount)] }, InOrder, kurtosis);
        AssertMoments(mean, sd * sd, running, InOrder, kurtosis);
    }

    [Fact]
    public void A_wide_normal_flow_reaches_as_far_above_its_mean_as_a_plain_one_at_least()
    {
        CostSample sample = FlowSimulation.Run(Plant with { Flows = [new("a", "b", Quantity.Normal(7, 7))] }, InOrder, Samples);

        Assert.InRange(sample.P95, 7 + 1.645 * 7, 7 + 2 * 7);
        Assert.InRange(sample.Cvar95, 7 + 2.063 * 7, 7 + 2.6 * 7);
    }

    [Fact]
    public void A_lognormal_flow_has_the_mean_and_sd_of_the_amount_itself() =>
        AssertMoments(2 * 8, 4 * 16, Plant with { Flows = [new("a", "c", Quantity.Lognormal(8, 4))] }, InOrder, kurtosis: 8.1);

    [Theory]
    [InlineData(9, 2, 9)]
    [InlineData(2, 3, 5)]
    public void A_time_of_change_stays_within_the_horizon_and_has_its_mean_and_sd(double mean, double sd, double kurtosis) =>
        Assert.All([Quantity.Normal(mean, sd), Quantity.Lognormal(mean, sd)], time =>
        {
            Problem plant = Plant with { Flows = [new("a", "b", 1)], Horizon = 10, ChangeTime = time };

            AssertMoments(10 - mean, sd * sd, plant, InOrder, kurtosis);
            Assert.InRange(FlowSimulation.Run(plant, InOrder).Cvar95, 10 - mean, 10);
        });

    [Fact]
    public void A_normal_time_of_change_that_is_too_wide_for_the_horizon_keeps_its_mean()
    {
        Problem plant = Plant with { Flows = [new("a", "b", 1)], Horizon = 10, ChangeTime = Quantity.Normal(9, 5) };

        AssertMoments(1, 9 * 1, plant, InOrder, kurtosis: 9);
    }

    [Fact]
    public void The_tails_of_each_distribution_match_their_closed_forms()
    {
        double z = Normal.InvCDF(0, 1, 0.95), below = Math.Sqrt(0.05 * 10 * 8);
        AssertTail(Quantity.Uniform(0, 10), 9.5, 9.75);
        AssertTail(Quantity.Normal(100, 2), 100 + 2 * z, 100 + 2 * Normal.PDF(0, 1, z) / 0.05);
        AssertTail(Quantity.Triangular(0, 2, 10), 10 - below, 10 - below * 2 / 3);
        LogNormal skewed = LogNormal.WithMeanVariance(2, 1);
        AssertTail(Quantity.Lognormal(2, 1), skewed.InverseCumulativeDistribution(0.95),
            2 * Normal.CDF(0, 1, skewed.Sigma - z) / 0.05);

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

    // Four standard errors each. That of the sd is at most sd × √((kurtosis − 1) / 4n).
    private static void AssertMoments(double mean, double variance, Problem plant, Layout layout, double kurtosis = 3)
    {
        CostSample sample = FlowSimulation.Run(plant, layout, Samples, seed: 7);
        double sd = Math.Sqrt(variance);

        Assert.Equal(mean, Evaluator.Evaluate(plant, layout).TotalCost, 1e-9);
        Assert.Equal(mean, sample.Mean, 4 * sd / Math.Sqrt(Samples));
        Assert.Equal(sd, sample.Sd, 4 * sd * Math.Sqrt((kurtosis - 1) / (4 * Samples)));
    }
}
