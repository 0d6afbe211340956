using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class LargePlantTests
{
    [Theory, Long]
    [InlineData(0)]
    [InlineData(0.02)]
    [InlineData(0.15)]
    public void A_plant_of_300_ends_below_the_layout_that_it_was_made_from(double free)
    {
        (Problem plant, double known) = PlantedPlants.Bays(20, 15, free);

        Assert.InRange(Trial.Run(plant, "auto", "islands=1", Seconds(plant, 1)).Evaluation.Cost, 0, known);
    }

    [Fact, Long]
    public void A_plant_of_2000_is_untangled_on_a_small_budget()
    {
        (Problem plant, double known) = PlantedPlants.Bays(50, 40, free: 0.05);

        Assert.InRange(Trial.Run(plant, "auto", "islands=1", Seconds(plant, 1.5)).Evaluation.Cost, 0, 1.1 * known);
    }

    [Fact, Long]
    public void A_speck_in_a_corner_gains_nothing()
    {
        Problem open = Plants.Open(150, 0.06, seed: 1);
        Problem specked = open with { Site = open.Site with { Obstacles = [new(0, 0, 0.01, 0.01)] } };

        Assert.InRange(MeanCost(specked) / MeanCost(open), 0.98, 1.02);

        static double MeanCost(Problem plant) => Enumerable.Range(1, 3)
            .Average(seed => Trial.Run(plant, "auto", "islands=1", Seconds(plant, 0.3), seed).Evaluation.Cost);
    }

    [Theory, Long]
    [InlineData(0, false)]
    [InlineData(0.008, false)]
    [InlineData(0.1, true)]
    public void A_large_plant_gives_one_result_on_any_threads_and_when_restored_after_every_epoch(double free, bool real)
    {
        Problem plant = real ? Plants.Real(160, free, seed: 1) : Plants.Open(160, free, seed: 1);
        SearchTask task = Trial.Task(plant, "auto", evaluations: Seconds(plant, 0.6));

        Assert.True(SearchResult.Of(plant, Trial.AssertRepeats(task).Outcomes()).Evaluation.Feasible);
    }

    [Theory, Long]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.99)]
    public void Plants_with_no_flows_or_with_parts_that_share_none_are_laid_out(double free)
    {
        Problem plant = Plants.Open(140, free, seed: 1);
        long budget = Seconds(plant, 0.2);

        Assert.Equal(0, Trial.Run(plant with { Flows = [] }, "auto", "", budget).Evaluation.Cost);
        Assert.True(Trial.Run(plant with { Flows = [.. plant.Flows.Take(60)] }, "auto", "", budget).Evaluation.Feasible);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void One_evaluation_still_gives_a_layout_to_look_at(double free)
    {
        Problem plant = Plants.Open(200, free, seed: 1);

        var result = SearchResult.Of(plant, Trial.Outcomes(Trial.Task(plant, "auto", evaluations: 1)));

        Assert.InRange(result.Evaluation.Cost, 1, 1e9);
    }

    [Fact]
    public void The_default_budget_of_a_large_plant_grows_more_slowly_than_the_plant()
    {
        Assert.InRange(Work(Plants.Open(4000, 0.1, seed: 1)) / Work(Plants.Open(250, 0.1, seed: 1)), 2, 16);

        static double Work(Problem plant) =>
            Trial.Task(plant, "auto").Budget.EvaluationLimit!.Value * WorkMeter.InEvaluation(plant);
    }

    // The evaluations that stand for so much counted work.
    private static long Seconds(Problem plant, double seconds) => (long)(1e9 * seconds / WorkMeter.InEvaluation(plant));
}
