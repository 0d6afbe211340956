using LayoutFarm.Layouts;
using LayoutFarm.LifeCycle;
using LayoutFarm.Tests.Core.Simulation;

namespace LayoutFarm.Tests.Core.LifeCycle;

public class LifeCycleCostTests
{
    private static readonly Problem Plant = RowPlant.Of("abc").WithMoveCosts(100, Quantity.Uniform(10, 30), 3) with
    {
        Flows = [new("a", "c", 5)],
    };

    [Fact]
    public void New_and_removed_departments_cost_nothing_to_move()
    {
        Problem plant = Plant with { Current = RowPlant.Layout("bxc").Departments, Horizon = 12, ChangeTime = 2 };

        Evaluation evaluation = Evaluator.Evaluate(plant, RowPlant.Layout("abc"));

        Assert.Equal((10, 20, 120), (evaluation.Cost, evaluation.MoveCost, evaluation.TotalCost));
        Assert.Equal([("moveCost", 20), ("totalCost", 120), ("moves", 1)], evaluation.Figures);
    }

    [Theory]
    [InlineData(0.09, -0.09, 0, 0, false)]
    [InlineData(0.11, 0, 0, 0, true)]
    [InlineData(0, 0, 0, 0.11, true)]
    [InlineData(0.06, 0, 0.06, 0, true)]
    [InlineData(-1, 1, 2, -2, true)]
    public void A_department_moves_when_an_edge_shifts_by_over_a_thousandth_of_the_site(
        double x, double y, double width, double height, bool moved) =>
        Assert.Equal(moved, Moves.Moved(new(5, 5, 8, 10), new(5 + x, 5 + y, 8 + width, 10 + height), new Site(40, 100)));

    [Fact]
    public void A_problem_without_a_life_cycle_has_no_extra_figures() =>
        Assert.Empty(Evaluator.Evaluate(Plant, RowPlant.Layout("abc")).Figures);

    [Fact]
    public void A_plan_pays_for_moves_from_today_and_between_periods()
    {
        Problem plant = Plant with
        {
            Current = RowPlant.Layout("acb").Departments,
            Periods = [new([]), new([new("a", "b", 1)]), new([])],
        };
        var plan = new PlanLayout(new[] { "abc", "abc", "bac" }.Select(RowPlant.Layout));

        Evaluation evaluation = Evaluator.Evaluate(plant, LayoutCodec.Decode(LayoutCodec.Encode(plan)));

        Assert.Equal((10 + 11 + 5, 23 + 120), (evaluation.Cost, evaluation.MoveCost));
        Assert.Equal([(0, 1), (0, 2), (2, 0), (2, 1)], evaluation.LifeCycle.Moves.Select(move => (move.Period, move.Department)));
    }

    [Fact]
    public void A_plan_names_the_period_of_a_fault()
    {
        Problem plant = Plant with { Periods = [new([]), new([])] };
        RectangleLayout good = RowPlant.Layout("abc");
        RectangleLayout outside = new(good.Departments.Select(placed => placed with { X = placed.X + 1 }));

        Assert.StartsWith(
            "In period 2, \"c\"", Assert.Single(Evaluator.Evaluate(plant, new PlanLayout([good, outside])).Violations).Message);
        Assert.StartsWith("periods: the plan has 1 period,", Refusal(good));
        Assert.StartsWith("periods[1].departments: \"c\" is not placed", Refusal(good, RowPlant.Layout("ab")));

        string Refusal(params RectangleLayout[] periods) =>
            Assert.Throws<InputException>(() => Evaluator.Evaluate(plant, new PlanLayout(periods))).Message;
    }
}
