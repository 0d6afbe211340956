using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class RealFloorTests
{
    [Fact, Long]
    public void The_L_shaped_example_is_feasible_on_ten_seeds_of_ten()
    {
        Problem plant = ProblemFile.Read(Repository.File("tests/LayoutFarm.Tests/Search/Fixtures/l-shaped-without-aisles.json"));

        Assert.All(Enumerable.Range(1, 10), seed => Assert.True(Solve(plant, 300_000, seed).Feasible));
    }

    [Fact]
    public void Four_machines_that_fill_the_floor_round_a_column_form_a_pinwheel()
    {
        var plant = new Problem
        {
            Site = new Site(5, 5) { Obstacles = [new(2, 2, 1, 1)] },
            Departments = [.. "abcd".Select(id => Department.Rigid($"{id}", 3, 2))],
            Flows = [new("a", "b", 1), new("b", "c", 1), new("c", "d", 1), new("d", "a", 1)],
        };

        // Neighbours in the wheel are 2.5 apart along one axis and 0.5 along the other.
        Assert.Equal(4 * 3, Solve(plant, 50_000).Cost, 1e-6);
    }

    [Fact]
    public void A_machine_turns_to_stand_in_the_only_bay_that_takes_it()
    {
        var plant = new Problem
        {
            Site = new Site(10, 10) { Obstacles = [new(3, 0, 7, 7.5)] },
            Departments = [Department.Rigid("oven", 9, 3), new("dock", 4) { Fixed = new(8, 8, 2, 2) }],
            Flows = [new("oven", "dock", 1)],
        };

        // It stands from (0, 1) to (3, 10), as near to the dock as it can.
        Assert.Equal(7.5 + 3.5, Solve(plant, 50_000).Cost, 1e-6);
    }

    [Fact]
    public void A_plant_that_is_all_fixed_is_its_own_solution()
    {
        var plant = new Problem
        {
            Site = new Site(9, 2),
            Departments = [new("a", 4) { Fixed = new(0, 0, 2, 2) }, new("b", 4) { Fixed = new(7, 0, 2, 2) }],
            Flows = [new("a", "b", 3)],
        };

        Assert.Equal(21, Solve(plant, 1000).Cost);
    }

    [Theory, Long]
    [InlineData(2, 0.6, 20_000)]
    [InlineData(12, 0.15, 200_000)]
    [InlineData(30, 0.1, 400_000)]
    [InlineData(120, 0.15, 1_000_000)]
    public void Floors_of_any_size_are_feasible(int count, double free, long evaluations) =>
        Assert.True(Solve(Plants.Real(count, free, seed: 1), evaluations).Feasible);

    [Fact]
    public void A_floor_without_a_solution_names_what_is_in_the_way()
    {
        var plant = new Problem
        {
            Site = new Site(10, 10) { Obstacles = [new(4.5, 4.5, 1, 1)] },
            Departments = [Department.Rigid("press", 6, 6), new("store", 10)],
            Flows = [new("press", "store", 1)],
        };

        Violation broken = Assert.Single(Assert.Throws<NoFeasibleLayoutException>(() => Solve(plant, 50_000)).Violations);

        Assert.Equal(("press", "obstacle"), (broken.Department, broken.Constraint));
    }

    [Fact]
    public void Every_method_but_auto_refuses_a_real_floor()
    {
        Problem plant = Plants.Real(8, 0.3, seed: 1);

        Assert.All(
            MethodCatalog.All.Where(method => method.Name != MethodCatalog.Default),
            method => Assert.NotNull(method.Objection(plant, MethodSettings.Defaults)));
    }

    [Theory]
    [InlineData(14, true, 1_200_000)]
    [InlineData(12, false, 1_200_000)]
    [InlineData(50, true, 700_000)]
    public void A_ring_restored_after_every_epoch_ends_as_one_on_two_threads(int count, bool real, long evaluations)
    {
        Problem plant = real ? Plants.Real(count, 0.15, seed: 2) : Plants.Open(count, 0.02, seed: 2);
        SearchTask task = Trial.Task(plant, "auto", "search=boxes", evaluations, seed: 3);

        Assert.InRange(Trial.AssertRepeats(task).Epoch, 3, 100);
    }

    [Fact]
    public void A_ring_saved_during_its_first_sketch_goes_on_as_if_unbroken()
    {
        Problem plant = Plants.Real(40, 0.15, seed: 2);
        SearchTask task = Trial.Task(plant, "auto", "search=boxes", 1_000_000, seed: 3);
        var unbroken = new RingSegment(task);
        unbroken.Advance();
        Assert.All(unbroken.Islands, island => Assert.Equal(double.PositiveInfinity, island.BestObjective));

        var restored = RingSegment.Restore(task, unbroken.Epoch, unbroken.Save());
        while (!unbroken.Finished)
        {
            unbroken.Advance();
            restored.Advance();
        }

        Assert.Equal(unbroken.Save(), restored.Save());
    }

    private static Evaluation Solve(Problem plant, long evaluations, int seed = 1) => Evaluator.Evaluate(
        plant, Solver.Solve(plant, Budget.Evaluations(evaluations), seed, null, TestContext.Current.CancellationToken).Layout);
}
