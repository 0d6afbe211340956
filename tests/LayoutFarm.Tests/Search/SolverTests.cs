using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search;

public class SolverTests
{
    private static readonly Problem Plant = MadePlants.Unequal();

    private static CancellationToken Running => TestContext.Current.CancellationToken;

    [Fact]
    public void A_solution_is_feasible_and_states_the_evaluators_cost()
    {
        Solution best = Solver.Solve(Plant, Budget.Evaluations(30_000), seed: 7, cancellation: Running);

        Assert.Empty(Evaluator.Evaluate(Plant, best.Layout).Violations);
        Assert.Equal(Evaluator.Evaluate(Plant, best.Layout).Cost, best.Cost);
        Assert.Equal(("auto", 7, 30_000), (best.Method, best.Seed, best.Evaluations));
    }

    [Fact]
    public void Two_squares_that_cannot_share_the_site_are_reported_with_what_they_break()
    {
        Problem squares = MadePlants.WithAreas(new Site(5, 5), [9, 12], maxAspectRatio: 1);

        var failure = Assert.Throws<NoFeasibleLayoutException>(() =>
            Solver.Solve(squares, Budget.Evaluations(20_000), cancellation: Running));

        Assert.NotEmpty(failure.Violations);
    }

    [Fact]
    public void Under_a_time_budget_every_thread_ends_with_a_layout_although_none_waits_for_another()
    {
        Problem loose = MadePlants.WithAreas(new Site(3, 2), [1, 1, 1, 1, 2]);
        SearchTask task = Trial.Task(loose, "auto", "islands=5") with { Budget = Budget.Time(TimeSpan.FromMilliseconds(300)) };

        var islands = Trial.Outcomes(task, threads: 3);

        Assert.Equal([0, 1, 2, 3, 4], islands.Select(island => island.Index));
        Assert.All(islands, island => Assert.Empty(Evaluator.Evaluate(loose, island.Layout).Violations));
    }

    [Fact]
    public void Cancelling_ends_every_thread() => Assert.ThrowsAny<OperationCanceledException>(() => Solver.Solve(
        Plant, Budget.Time(TimeSpan.FromDays(1)), options: new() { Threads = 3 }, cancellation: new CancellationToken(true)));

    [Fact]
    public void An_unknown_method_is_refused_with_the_nearest_name()
    {
        var refusal = Assert.Throws<InputException>(() =>
            Solver.Solve(Plant, Budget.Evaluations(1), options: new() { Method = "aneal" }, cancellation: Running));

        Assert.Contains("anneal", refusal.Message);
    }

    [Fact]
    public void Only_a_time_budget_lets_the_threads_size_the_ring()
    {
        SearchTask counted = Trial.Task(Plant, "auto"), timed = counted with { Budget = Budget.Time(TimeSpan.FromSeconds(1)) };

        MethodSettings two = timed.Settings.With(timed.Method, "islands", "2", "test");
        Assert.Equal(8, AutoMethod.FillThreads(timed, threads: 8).Islands);
        Assert.Equal(2, AutoMethod.FillThreads(timed with { Settings = two }, threads: 8).Islands);
        Assert.Equal(2, AutoMethod.FillThreads(counted, threads: 8).Islands);
    }
}
