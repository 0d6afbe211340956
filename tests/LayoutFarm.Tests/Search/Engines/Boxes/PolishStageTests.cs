using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Boxes;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Engines.Boxes;

public class PolishStageTests
{
    [Fact]
    public void The_published_optimum_of_O7_is_reached()
    {
        Problem plant = ProblemFile.Read(Repository.Shared("instances/o7.json"));

        Assert.Equal(131.6532, Refine(plant, Sliced(plant, 100_000), 200_000).Cost, 8e-4);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(60)]
    public void A_slicing_layout_with_free_floor_is_improved_beyond_its_exact_sizing(int count)
    {
        Problem plant = Plants.Open(count, 0.1, seed: 1);
        RectangleLayout sliced = Sliced(plant, 200_000);

        Evaluation sized = Evaluator.Evaluate(plant, Sized.Exactly(plant, PairWeight.OfFlows(plant), sliced));
        Evaluation refined = Refine(plant, sliced, 400_000);

        Assert.True(sized.Feasible && refined.Feasible);
        Assert.True(sized.Cost < Evaluator.Evaluate(plant, sliced).Cost);
        Assert.True(refined.Cost < 0.995 * sized.Cost);
    }

    [Fact]
    public void Departments_heaped_on_one_spot_are_pulled_apart()
    {
        Problem plant = Plants.Real(10, 0.25, seed: 1);
        var heap = new RectangleLayout(plant.Departments.Select(department => new Placement(department.Id, 8, 8, 5, 5)));

        Assert.True(Refine(plant, heap, 200_000).Feasible);
    }

    private static RectangleLayout Sliced(Problem plant, long evaluations) => (RectangleLayout)Solver.Solve(
        plant, Budget.Evaluations(evaluations), 1, new() { Method = "anneal" }, TestContext.Current.CancellationToken).Layout;

    private static Evaluation Refine(Problem plant, RectangleLayout start, long evaluations)
    {
        var meter = new BudgetMeter(Budget.Evaluations(evaluations), index: 0, islands: 1, onThread: 1);
        var compiled = Plant.Of(plant);
        var best = new Incumbent(compiled);
        best.Offer(start, shortfall: double.MaxValue);
        var work = new WorkMeter(plant, meter);
        var stage = new PolishStage(
            new(new(compiled), best, work, new Rng(1)), RoundSchedule.ForBoxes(plant), double.PositiveInfinity);
        while (!meter.Exhausted)
        {
            work.BeginEpoch(WorkMeter.UsualEpoch);
            stage.Advance();
        }

        Evaluation found = Evaluator.Evaluate(plant, best.Layout);
        Assert.Equal(found.Cost, best.Objective, 1e-9 * found.Cost);
        return found;
    }
}
