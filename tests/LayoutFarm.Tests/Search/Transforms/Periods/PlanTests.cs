using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Swaps;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Transforms.Periods;
using LayoutFarm.Tests.Core.Simulation;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Transforms.Periods;

public class PlanTests
{
    private static readonly ISearchMethod Method = MethodCatalog.Find("auto", "");

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_plan_of_Rosenblatt_is_optimal(int seed) =>
        Assert.Equal(71_187, Solve(ProblemFile.Read(Repository.Shared("instances/rosenblatt6.json")), seed).TotalCost, 1e-6);

    [Theory]
    [InlineData(0, false)]
    [InlineData(15, false)]
    [InlineData(60, false)]
    [InlineData(1e6, false)]
    [InlineData(15, true)]
    [InlineData(1e6, true)]
    public void An_equal_area_plan_is_as_good_as_the_best_of_all(double moveCost, bool running)
    {
        Problem plant = RandomRow("abcde", 4, moveCost) with { Current = running ? RowPlant.Layout("cxaeb").Departments : [] };
        var pool = new LayoutPool(Plant.Of(plant));
        pool.Add(Orders("abcde").Select(RowPlant.Layout));

        Assert.Equal(Evaluator.Evaluate(plant, pool.Best).TotalCost, Solve(plant, seed: 1).TotalCost, 1e-6);
    }

    [Fact]
    public void An_unequal_area_plan_moves_what_is_cheap_and_beats_one_layout_for_all_periods()
    {
        Problem plant = ProblemFile.Read(Repository.File("examples/seasons/plant.yaml"));

        Evaluation plan = Solve(plant, seed: 1, evaluations: 4_000_000);

        Problem whole = plant with { Flows = plant.AllFlows(), Products = [], Periods = [] };
        Assert.InRange(plan.TotalCost, 0, Solve(whole, seed: 1).Cost * 0.97);
        Assert.DoesNotContain("cold", plan.LifeCycle.Moves.Select(move => plant.Departments[move.Department].Id));
    }

    [Theory]
    [InlineData(12, null)]
    [InlineData(1, 0.0)]
    [InlineData(1, 2.0)]
    [InlineData(1, 4.0)]
    public void The_pool_and_the_search_find_the_cheapest_path_that_enumeration_finds(double moveCost, double? budget)
    {
        Problem plant = RandomRow("abc", 4, moveCost) with { Current = RowPlant.Layout("cxa").Departments, MoveBudget = budget };
        RectangleLayout[] layouts = [.. Orders("abc").Select(RowPlant.Layout)];
        var pool = new LayoutPool(Plant.Of(plant));

        pool.Add(layouts);

        double least = Enumerable.Range(0, 6 * 6 * 6 * 6).Select(code => Evaluator.Evaluate(
            plant, new PlanLayout(new[] { 1, 6, 36, 216 }.Select(digit => layouts[code / digit % 6]))))
            .Where(plan => plan.Feasible).Min(plan => plan.TotalCost);
        Assert.Equal(least, Evaluator.Evaluate(plant, pool.Best).TotalCost, 1e-9);
        Assert.Equal(least, Solve(plant, seed: 1).TotalCost, 1e-6);
    }

    [Fact]
    public void Every_swap_covers_the_run_of_periods_that_the_evaluator_finds_cheapest()
    {
        Problem plant = RandomRow("abcde", 4, moveCost: 30) with { Current = RowPlant.Layout("cxaeb").Departments };
        var plan = new SwapPlan(Plant.Of(plant), new PlanLayout(Enumerable.Repeat(RowPlant.Layout("abcde"), 4)));
        var rng = new Rng(1);
        plan.Places = [.. Enumerable.Range(0, 20).Select(at => (at + at / 10) % 5)];
        for (int step = 0; step < 60; step++)
        {
            int[] before = plan.Places;
            double expected = CostOf(before) + plan.Propose(rng);
            Assert.True(plan.TryApply());
            int[] pair = [.. Enumerable.Range(0, 20).Where(at => plan.Places[at] != before[at]).Select(at => at % 5).Distinct()];
            IEnumerable<double> runs =
                from first in Enumerable.Range(0, 4)
                from count in Enumerable.Range(1, 4 - first)
                select CostOf([.. before.Select((place, at) => at / 5 >= first && at / 5 < first + count && pair.Contains(at % 5)
                    ? before[at - 2 * (at % 5) + pair.Sum()]
                    : place)]);

            Assert.Equal(expected, CostOf(plan.Places), 1e-9);
            Assert.Equal(expected, runs.Min(), 1e-9);
        }

        double CostOf(int[] places) => Evaluator.Evaluate(plant, plan.Layout(places)).TotalCost;
    }

    [Fact]
    public void Only_a_grid_with_every_cell_taken_is_left_to_swaps()
    {
        Problem full = RandomRow("abcd", 3, 5) with
        {
            Site = new Site(2, 2),
            Departments = [.. "abcd".Select(letter => new Department($"{letter}", 1) { MaxAspectRatio = 1, MoveCost = 5 })],
        };

        Assert.True(PlanSteps.IsFullGrid(full));
        Assert.False(PlanSteps.IsFullGrid(full with { Site = new Site(3, 2) }));
        Assert.False(PlanSteps.IsFullGrid(
            full with { Departments = [.. full.Departments.Select(one => one with { MaxAspectRatio = 4 })] }));
    }

    [Fact]
    public void A_ring_restored_after_every_epoch_ends_as_one_on_two_threads()
    {
        Problem plant = RandomRow("abcdefgh", 2, moveCost: 20);

        Trial.AssertRepeats(new SearchTask(plant, Method, MethodSettings.Defaults, Budget.Evaluations(300_000), Seed: 5));
    }

    [Theory]
    [InlineData("a", 1)]
    [InlineData("ab", 1)]
    [InlineData("abc", 40)]
    public void The_smallest_budget_gives_a_whole_plan(string departments, int periods)
    {
        var task = new SearchTask(
            RandomRow(departments, periods, 5), Method, MethodSettings.Defaults, Budget.Evaluations(1), Seed: 1);

        IslandOutcome outcome = Assert.Single(LocalRing.Run(task, 1, null, TestContext.Current.CancellationToken));

        Assert.Equal(periods, Assert.IsType<PlanLayout>(outcome.Layout).Periods.Count);
    }

    private static Evaluation Solve(Problem problem, int seed, long evaluations = 400_000)
    {
        var task = new SearchTask(problem, Method, MethodSettings.Defaults, Budget.Evaluations(evaluations), seed);
        return Evaluator.Evaluate(problem, Solver.Solve(task, 1, null, TestContext.Current.CancellationToken).Layout);
    }

    private static Problem RandomRow(string letters, int periods, double moveCost)
    {
        var random = new Random(letters.Length);
        Quantity[] moveCosts = [.. letters.Select(_ => moveCost * (0.5 + random.NextDouble()))];
        string Any() => $"{letters[random.Next(letters.Length)]}";
        return RowPlant.Of(letters).WithMoveCosts(moveCosts) with
        {
            Periods = [.. Enumerable.Range(0, periods).Select(_ =>
                new Period([.. Enumerable.Range(0, 2 * letters.Length).Select(_ => new Flow(Any(), Any(), random.Next(100)))]))],
        };
    }

    private static IEnumerable<string> Orders(string letters) => letters.Length < 2
        ? [letters]
        : letters.SelectMany((first, i) => Orders(letters.Remove(i, 1)).Select(rest => first + rest));
}
