using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Sizing.Floors;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class RelayoutTests
{
    // No straight cut divides this: four departments turn round a fifth.
    private static readonly Placement[] Pinwheel =
        [new("a", 0, 0, 7, 4), new("b", 7, 0, 5, 7), new("c", 4, 7, 8, 3), new("d", 0, 4, 4, 6), new("e", 4, 4, 3, 3)];

    [Fact]
    public void Without_move_costs_the_layout_is_that_of_a_fresh_solve()
    {
        Problem plant = Grown(moveCost: 0, seed: 1);

        Assert.Equal(Solve(plant with { Current = [] }).Departments, Solve(plant).Departments);
    }

    [Fact]
    public void With_move_costs_too_small_to_matter_the_cost_is_that_of_a_fresh_solve()
    {
        Problem plant = Grown(moveCost: 1e-6, seed: 1);

        Assert.InRange(TotalCost(plant, Solve(plant)) / TotalCost(plant, Solve(plant with { Current = [] })), 0.9, 1.001);
    }

    [Theory]
    [InlineData(1e5)]
    [InlineData(1e14)]
    public void With_very_high_move_costs_nothing_moves_and_the_new_department_takes_the_free_strip(double moveCost)
    {
        RectangleLayout layout = Solve(Grown(moveCost, seed: 1));

        Assert.Equal(Pinwheel, layout.Departments.Take(5));
        Assert.InRange(layout.Departments[5].Box.Difference(new(12, 0, 3, 10)), 0, 1e-6);
    }

    [Fact]
    public void No_budget_and_no_move_cost_gives_a_layout_that_is_worse_than_staying_put()
    {
        var staying = new RectangleLayout([.. Pinwheel, new("new", 12, 0, 3, 10)]);
        foreach ((int seed, double moveCost) in new double[] { 0, 5, 50, 200, 1000 }.Index())
        {
            Problem plant = Grown(moveCost, seed);

            Assert.All([1, 500, 50_000], evaluations =>
                Assert.InRange(TotalCost(plant, Solve(plant, evaluations)), 0, TotalCost(plant, staying) * (1 + 1e-9)));
        }
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(25, 1)]
    [InlineData(80, 1)]
    [InlineData(80, 10)]
    public void A_row_of_machines_is_rearranged_as_well_as_enumeration_can(double moveCost, double horizon)
    {
        const string Ids = "abcdef";
        var plant = new Problem
        {
            Site = new Site(Ids.Length, 1),
            Departments = [.. Ids.Select(id => Department.Rigid($"{id}", 1, 1) with { MoveCost = moveCost })],
            Flows = Flows([.. Ids.Select(id => $"{id}")], seed: 2),
            Current = Row(Ids).Departments,
            Horizon = horizon,
        };

        Assert.Equal(Orders(Ids).Min(order => TotalCost(plant, Row(order))), TotalCost(plant, Solve(plant)), 1e-4);

        static RectangleLayout Row(string order) => new(order.Select((id, x) => new Placement($"{id}", x, 0, 1, 1)));

        static IEnumerable<string> Orders(string ids) =>
            ids.Length == 0 ? [""] : ids.SelectMany((id, k) => Orders(ids.Remove(k, 1)).Select(rest => id + rest));
    }

    [Fact]
    public void A_new_department_takes_the_place_of_a_removed_one()
    {
        Problem plant = Running([.. Pinwheel[..4], new("new", 0, 0, 3, 3)], width: 12, moveCost: 1e6, seed: 1);

        RectangleLayout layout = Solve(plant);

        Assert.Equal(Pinwheel[..4], layout.Departments.Take(4));
        Assert.InRange(layout.Departments[4].Box.Difference(Pinwheel[4].Box), 0, 1e-6);
    }

    [Fact]
    public void A_department_that_outgrows_its_place_moves_alone()
    {
        Problem plant = Running([.. Pinwheel[..4], new("e", 0, 0, 3, 8)], width: 15, moveCost: 1e6, seed: 1);

        Assert.Equal(4, Assert.Single(Moves.Of(plant, Solve(plant))).Department);
    }

    [Fact]
    public void Today_s_layout_typed_with_rounded_figures_still_counts_as_staying()
    {
        Placement[] typed = [.. Pinwheel.Select((placed, i) => placed with { Width = placed.Width + (i % 2 - 0.5) / 200 })];
        Problem plant = Grown(moveCost: 1e6, seed: 1) with { Current = typed };

        Assert.Empty(Moves.Of(plant, Solve(plant)));
    }

    [Fact]
    public void No_window_of_a_large_plant_sends_a_department_to_a_home_that_is_taken()
    {
        Problem open = Plants.Open(70, 0.15, seed: 1);
        var floor = FloorModel.Of(Plant.Of(open with
        {
            Departments = [.. open.Departments.Select(one => one with { MoveCost = 2000 })],
            Current = Solve(open with { Flows = [] }, 30_000).Departments,
        }));
        var best = new Incumbent(floor.Plant);
        var chain = new WindowChain(floor, best, new Rng(1));
        chain.Start(floor.SketchOf(Solve(open, 30_000)), work: 1e8);

        Plants.Cool(chain, sweeps: 15);

        Assert.True(best.IsFeasible);
        Assert.Empty(best.Layout.Violations(floor.Problem));
    }

    private static Problem Grown(double moveCost, int seed) =>
        Running([.. Pinwheel, new("new", 0, 0, 3, 10)], 15, moveCost, seed);

    private static Problem Running(Placement[] wanted, double width, double moveCost, int seed) => new()
    {
        Site = new Site(width, 10),
        Departments = [.. wanted.Select(placed =>
            new Department(placed.Id, placed.Box.Area) { MaxAspectRatio = 4, MoveCost = moveCost })],
        Flows = Flows([.. wanted.Select(placed => placed.Id)], seed),
        Current = Pinwheel,
    };

    private static Flow[] Flows(string[] ids, int seed)
    {
        var rng = Rng.For(seed, nameof(Flows));
        return [.. ids.SelectMany((from, k) => ids[..k].Select(to => new Flow(from, to, rng.Below(6) * rng.Below(8))))];
    }

    private static double TotalCost(Problem plant, Layout layout) => Evaluator.Evaluate(plant, layout).TotalCost;

    private static RectangleLayout Solve(Problem plant, long evaluations = 300_000) => (RectangleLayout)Solver.Solve(
        plant, Budget.Evaluations(evaluations), cancellation: TestContext.Current.CancellationToken).Layout;
}
