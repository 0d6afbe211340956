using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Tests.Core.Simulation;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Model.Risk;

public class RiskModelTests
{
    private static readonly ISearchMethod Method = MethodCatalog.Find("auto", "");

    // b may stand from x = 1 to 2. The flow from a has the higher mean, 50 to 40; the flow to c has the higher CVaR, 102 to 52.
    private static readonly Flow Steady = new("a", "b", Quantity.Normal(50, 1));
    private static readonly Flow Wild = new("b", "c", Quantity.Triangular(0, 0, 120));

    private static readonly Problem Gap = new()
    {
        Site = new Site(4, 1),
        Departments = [new("a", 1) { Fixed = new(0, 0, 1, 1) }, new("b", 1), new("c", 1) { Fixed = new(3, 0, 1, 1) }],
        Flows = [Steady, Wild],
    };

    private static readonly Problem Running = Gap.WithMoveCosts(0, Quantity.Uniform(10, 400), 0) with
    {
        Current = [new("b", 1, 0, 1, 1)],
        Horizon = 20,
        ChangeTime = Quantity.Normal(15, 4),
    };

    [Fact]
    public void The_objective_agrees_with_a_long_simulation()
    {
        CostSample drawn = FlowSimulation.Run(Running, With(b: 1.5), 400_000, seed: 2);

        Assert.Equal(drawn.Mean + 3 * drawn.Sd, Compiled(3, 0).Objective(With(1.5)), 0.02 * drawn.Sd);
        Assert.Equal(drawn.Cvar95, Compiled(0, 1).Objective(With(1.5)), 0.08 * drawn.Sd);
    }

    [Theory]
    [InlineData(1.5, 1.5001)]
    [InlineData(1.0039, 1.0041)]
    public void The_prices_rise_as_much_as_the_objective_for_a_shift_and_for_a_move(double from, double to)
    {
        Plant plant = Compiled(2, 0);
        (Measures here, Measures there) = (Measures.Of(Running, With(from)), Measures.Of(Running, With(to)));

        Prices prices = plant.Priced(plant.Risk.Slopes(here)).Prices;

        Assert.Equal(1, (prices.Total(there) - prices.Total(here)) / (plant.Objective(there) - plant.Objective(here)), 1e-3);
    }

    [Theory]
    [InlineData("0", 1)]
    [InlineData("1", 2)]
    public void On_a_real_floor_risk_draws_a_department_to_the_wild_flow(string cvarWeight, double x) =>
        Assert.Equal(x, PlaceOfB(Solve(Gap, cvarWeight)), 0.01);

    [Theory]
    [InlineData("0", 1)]
    [InlineData("1", 2)]
    public void A_move_that_pays_on_average_is_not_made_if_its_cost_may_soar(string cvarWeight, double x)
    {
        // Moving to x = 1 saves 500 for a mean cost of 400, whose CVaR is above 1,000.
        Problem plant = Gap.WithMoveCosts(0, Quantity.Triangular(0, 0, 1200), 0) with
        {
            Flows = [Steady],
            Current = [new("b", 2, 0, 1, 1)],
            Horizon = 10,
        };

        Assert.Equal(x, PlaceOfB(Solve(plant, cvarWeight)), 0.01);
    }

    [Fact]
    public void A_plan_guards_against_risk_only_in_the_period_that_has_it()
    {
        Problem plant = Gap with { Flows = [Steady], Periods = [new([Wild with { Amount = 40 }]), new([Wild])] };

        var plan = (PlanLayout)Solve(plant, cvarWeight: "1");

        Assert.Equal([1, 2], plan.Periods.Select(period => Math.Round(PlaceOfB(period), 2)));
    }

    [Fact]
    public void A_ring_restored_after_every_epoch_ends_as_one_on_two_threads()
    {
        Problem plant = ProblemFile.Read(Repository.File("examples/rival-products/plant.yaml"));

        Trial.AssertRepeats(Task(plant with { Horizon = 9, ChangeTime = Quantity.Uniform(1, 3) }, "0.5", 900_000));
    }

    [Fact]
    public void The_smallest_budget_gives_a_layout() => Assert.IsType<RectangleLayout>(
        Assert.Single(LocalRing.Run(Task(Running, "1", 1), 1, null, TestContext.Current.CancellationToken)).Layout);

    private static Plant Compiled(double lambda, double cvarWeight) =>
        new(Running, Prices.Of(Running), new RiskModel(Running, lambda, cvarWeight, seed: 1));

    private static RectangleLayout With(double b) => new([new("a", 0, 0, 1, 1), new("b", b, 0, 1, 1), new("c", 3, 0, 1, 1)]);

    private static double PlaceOfB(Layout layout) => layout.Centres(Gap)[1].X - 0.5;

    private static Layout Solve(Problem plant, string cvarWeight) =>
        Solver.Solve(Task(plant, cvarWeight, 200_000), 1, null, TestContext.Current.CancellationToken).Layout;

    private static SearchTask Task(Problem plant, string cvarWeight, long evaluations) => new(
        plant, Method, MethodSettings.Defaults.With(Method, "cvarWeight", cvarWeight, ""), Budget.Evaluations(evaluations), 1);
}
