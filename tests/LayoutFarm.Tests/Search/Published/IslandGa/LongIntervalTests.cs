using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Published.IslandGa;

public sealed class LongIntervalTests
{
    private static readonly Problem Plant = new()
    {
        Site = new Site(22, 21),
        Departments = [.. Enumerable.Range(1, 20).Select(id => new Department($"d{id}", 10 + id * 7 % 23))],
        Flows =
        [
            .. from a in Enumerable.Range(1, 20)
               from b in Enumerable.Range(a + 1, 20 - a)
               select new Flow($"d{a}", $"d{b}", 1 + (a * 31 + b * b * 17) % 97),
        ],
    };

    /// <summary>The figures are from commit 67517fb, where an interval was one epoch. Islands stall within them.</summary>
    [Fact, Long]
    public void An_interval_that_takes_several_epochs_gives_the_released_result_from_a_checkpoint_after_each()
    {
        SearchTask task =
            Trial.Task(Plant, "island-ga", "islands=5 population=2000 migrationInterval=50 stallGenerations=25", 3_000_000);
        var ring = new RingSegment(task);
        while (!ring.Finished)
        {
            long before = ring.Islands[0].Evaluations;
            ring.Advance();
            ring = RingSegment.Restore(task, ring.Epoch, ring.Save());
            Assert.InRange(ring.Islands[0].Evaluations - before, 0, 25 * 2000);
        }

        var result = SearchResult.Of(Plant, ring.Outcomes());
        Assert.Equal((48717.45454545457, 1_244_020), (result.Evaluation.Cost, result.Evaluations));
    }
}
