using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class TraceTests
{
    [Theory]
    [InlineData("examples/pump-factory/plant.json", 300_000)]
    [InlineData("tests/LayoutFarm.Tests/Search/Fixtures/l-shaped-without-aisles.json", 300_000)]
    public void A_trace_falls_in_many_steps_within_an_epoch_and_ends_at_the_result(string problem, long evaluations)
    {
        Problem plant = ProblemFile.Read(Repository.File(problem));
        IslandOutcome[] islands = Trial.Outcomes(Trial.Task(plant, "auto", "islands=4", 2 * evaluations));

        Assert.All(islands.Where(island => double.IsFinite(island.Objective)), island =>
        {
            Assert.Equal(island.Objective, island.Trace[^1].Objective);
            Assert.Equal(island.Trace.OrderByDescending(point => point.Objective), island.Trace);
            Assert.Equal(island.Trace.OrderBy(point => point.Evaluations), island.Trace);
        });

        // An island has at most three epochs on this budget, and the refining starts well after a fifth of it.
        Assert.InRange(islands.Sum(island => island.Trace.Count(point => point.Evaluations > island.Evaluations / 5)), 14, 192);
    }
}
