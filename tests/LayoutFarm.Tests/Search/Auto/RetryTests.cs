using LayoutFarm.Search;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class RetryTests
{
    private static readonly Problem Hopeless = new()
    {
        Site = new Site(10, 10) { Obstacles = [new(4.5, 4.5, 1, 1)] },
        Departments = [Department.Rigid("press", 6, 6)],
    };

    [Fact, Long]
    public void A_default_budget_that_finds_nothing_is_spent_four_times_and_survives_restores()
    {
        SearchTask task = Trial.Task(Hopeless, "auto");

        Assert.Equal(4 * task.Budget.EvaluationLimit, Trial.AssertRepeats(task).Outcomes().Sum(island => island.Evaluations));
    }

    [Fact]
    public void A_budget_that_the_user_gives_is_kept() =>
        Assert.Equal(30_000, Trial.Outcomes(Trial.Task(Hopeless, "auto", evaluations: 30_000)).Sum(island => island.Evaluations));

    [Fact]
    public void A_floor_that_the_first_attempt_misses_is_solved_by_a_later_one()
    {
        Problem tight = Plants.Real(16, 0.02, seed: 1);
        SearchResult[] plain = [.. Enumerable.Range(1, 12).Select(seed => Run(seed, attempts: 1))];
        SearchResult[] extended = [.. Enumerable.Range(1, 12).Select(seed => Run(seed, attempts: 4))];

        Assert.True(extended.Count(result => result.Evaluation.Feasible) > plain.Count(result => result.Evaluation.Feasible));
        Assert.All(plain.Zip(extended).Where(pair => pair.First.Evaluation.Feasible), pair => Assert.Equal(
            (pair.First.Evaluation.Cost, pair.First.Evaluations), (pair.Second.Evaluation.Cost, pair.Second.Evaluations)));

        SearchResult Run(int seed, int attempts)
        {
            var meter = new BudgetMeter(Budget.Evaluations(3000), index: 0, islands: 1, onThread: 1);
            var island =
                new RouteIsland(RouteTable.Boxes, Plant.Of(tight), null, new((ulong)seed), meter) { Attempts = attempts };
            while (!island.Finished)
            {
                island.RunEpoch([]);
            }

            return new(island.BestLayout(), Evaluator.Evaluate(tight, island.BestLayout()), [], meter.Evaluations);
        }
    }
}
