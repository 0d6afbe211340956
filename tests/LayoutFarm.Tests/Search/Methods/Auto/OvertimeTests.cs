using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Methods.Auto;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Methods.Auto;

public class OvertimeTests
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
        var hurried = new Hurried();
        SearchTask[] tasks = [.. Enumerable.Range(1, 12).Select(seed =>
            new SearchTask(tight, hurried, MethodSettings.Defaults, Hurried.Budget, seed))];

        SearchResult[] plain = [.. tasks.Select(Run)];
        SearchResult[] extended = [.. tasks.Select(task => Run(task with { Method = new OvertimeMethod(hurried) }))];

        Assert.True(extended.Count(result => result.Evaluation.Feasible) > plain.Count(result => result.Evaluation.Feasible));
        Assert.All(plain.Zip(extended).Where(pair => pair.First.Evaluation.Feasible), pair => Assert.Equal(
            (pair.First.Evaluation.Cost, pair.First.Evaluations), (pair.Second.Evaluation.Cost, pair.Second.Evaluations)));

        SearchResult Run(SearchTask task) => SearchResult.Of(tight, Trial.Outcomes(task));
    }

    private sealed class Hurried : ISearchMethod
    {
        private readonly RealFloorMethod _real = new();

        public static Budget Budget { get; } = Budget.Evaluations(3000);

        public string Name => _real.Name;

        public string Summary => _real.Summary;

        public int Revision => _real.Revision;

        public IReadOnlyList<Setting> Settings => _real.Settings;

        public string? Objection(Problem problem, MethodSettings settings) => null;

        public Budget DefaultBudget(Problem problem, MethodSettings settings) => Budget;

        public int IslandCount(Problem problem, MethodSettings settings) => 1;

        public IslandFactory Prepare(SearchTask task) => _real.Prepare(task);
    }
}
