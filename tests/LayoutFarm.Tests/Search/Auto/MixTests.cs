using LayoutFarm.Geometry;
using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Tests.Search.Engines.Aisles;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

/// <summary>Whatever a problem combines, one route takes it.</summary>
public class MixTests
{
    [Theory]
    [InlineData(0, 8)]
    public void A_mix_of_features_is_solved_and_passes_the_evaluator(int first, int count) => Solve(first, count);

    [Theory, Long]
    [InlineData(8, 32)]
    public void So_are_many_more(int first, int count) => Solve(first, count);

    [Theory, Long]
    [InlineData(3)]
    [InlineData(14)]
    [InlineData(25)]
    public void A_mix_gives_one_result_on_any_threads_and_when_restored_after_every_epoch(int seed)
    {
        (Problem plant, string settings) = Mixed(seed, every: true);

        Trial.AssertRepeats(Trial.Task(plant, "auto", settings, 500_000, seed));
    }

    private static void Solve(int first, int count) => Assert.All(Enumerable.Range(first, count), seed =>
    {
        (Problem plant, string settings) = Mixed(seed);
        long evaluations = plant.Periods.Count > 0 ? 400_000 : 150_000;
        Layout found = Trial.Run(plant, "auto", settings, evaluations, seed).Layout;
        if (seed % 2 == 0)
        {
            SearchTask task = Trial.Task(PinnedProblem.Of(plant, found, [new("d2"), new("d3")]), "auto", settings, 50_000, seed);
            var searched = SearchResult.Of(task.Problem, Trial.Outcomes(task));
            SearchResult improved = new Improvement(plant, found, task).Conclude(searched);
            Assert.Empty(improved.Evaluation.Violations);
            Assert.Equal(Pinned(found), Pinned(improved.Layout));
        }

        Assert.All(Periods(found).SelectMany(period => period.Departments).Except(plant.Current), placed =>
            Assert.True(new RoundLengths(plant.Snap).IsWhole(placed.Width), $"{placed} is not round."));

        IEnumerable<RectangleLayout> Periods(Layout layout) => PlanLayout.PeriodsOf(plant, layout).Cast<RectangleLayout>();

        IEnumerable<Rectangle> Pinned(Layout layout) => Periods(layout).SelectMany(period => period.Boxes(plant)[2..4]);
    });

    private static (Problem Plant, string Settings) Mixed(int seed, bool every = false)
    {
        var rng = Rng.For(seed, "mix");
        Problem plant = AislePlants.Mixed(seed);
        plant = plant with { Travel = rng.Coin() ? plant.Travel : null, Near = Has() ? [new("d1", "d3", 4 + rng.Below(4))] : [] };
        plant = Has() ? plant.Rated() : plant;
        string risk = !Has() ? "" : rng.Coin() ? "lambda=2" : "cvarWeight=0.7";
        plant = plant with
        {
            Flows = [.. plant.Flows.Select(flow => flow with { Amount = Quantity.Uniform(0, 2 * flow.Amount.Mean) })],
            Departments = [.. plant.Departments.Select(one => one with { MoveCost = Quantity.Uniform(0, 1 + rng.Below(200)) })],
        };
        if (Has())
        {
            // Today's layout was made for other flows, and before the last department came.
            var today = (RectangleLayout)Trial.Run(plant with { Flows = [.. plant.Flows.Take(3)] }, "auto", "", 100_000).Layout;
            plant = plant with { Current = [.. today.Departments.SkipLast(rng.Below(2))] };
        }

        plant = rng.Below(3) > 0 ? plant
            : plant with { Flows = [], Periods = [.. plant.Flows.Chunk(1 + plant.Flows.Count / 2).Select(f => new Period(f))] };
        return (plant with { Snap = Has() ? 0.1 : 0 }, risk);

        bool Has() => rng.Coin() || every;
    }
}
