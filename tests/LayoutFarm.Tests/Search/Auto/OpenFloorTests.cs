using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class OpenFloorTests
{
    private static readonly double[] Areas = [20, 6, 14, 9, 12, 16, 8, 11, 10, 14];

    [Theory]
    [InlineData(10, 0, "slicing-sizing")]
    [InlineData(10, 0.1, "boxes")]
    [InlineData(20, 0, "slicing-boxes")]
    [InlineData(30, 0, "dissection")]
    public void Every_route_gives_one_result_on_any_threads_and_when_restored_after_every_epoch(
        int count, double free, string route)
    {
        const int Evaluations = 900_000;
        Problem plant = Plants.Open(count, free, seed: 1);
        SearchTask task = Trial.Task(plant, "auto", "islands=3", Evaluations);

        RingSegment ring = Trial.AssertRepeats(task);

        Assert.Equal(route, task.Method.RouteOf(task));
        Assert.Equal(Evaluations, ring.Outcomes().Sum(island => island.Evaluations));
    }

    [Fact]
    public void A_chain_of_strips_is_laid_in_its_order()
    {
        // No two centres can be nearer than one unit, so the chain in a row is the best there is.
        const int Count = 24;
        Problem chain = MadePlants.WithAreas(new Site(Count, 4), [.. Enumerable.Repeat(4.0, Count)], maxAspectRatio: 4) with
        {
            Flows = [.. Enumerable.Range(1, Count - 1).Select(i => new Flow(MadePlants.Id(i - 1), MadePlants.Id(i), 1))],
        };

        Assert.Equal(Count - 1, Trial.Run(chain, "auto", evaluations: 1_000_000).Evaluation.Cost, tolerance: 1e-3);
    }

    [Fact]
    public void Squares_of_unequal_size_are_placed_although_no_slicing_tree_holds_them()
    {
        Problem squares = MadePlants.WithAreas(new Site(14, 12), Areas, maxAspectRatio: 1);

        Assert.True(Trial.Run(squares, "auto", evaluations: 300_000).Evaluation.Feasible);
    }

    [Theory]
    [InlineData("o7", 131.654)]
    [InlineData("o8", 243.14)]
    [InlineData("o9", 236.14)]
    [InlineData("vc10", 18_521)]
    public void Small_benchmarks_reach_their_best_known_cost(string name, double known) =>
        Assert.InRange(Trial.Run(Trial.Instance($"{name}.json"), "auto", evaluations: 1_500_000).Evaluation.Cost, 0, known);
}
