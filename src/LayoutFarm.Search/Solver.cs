using LayoutFarm.Checks;
using LayoutFarm.Search;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>Finds a layout in this process.</summary>
public static class Solver
{
    /// <summary>Searches until the budget is spent, or a stopping rule among the options' settings is met.</summary>
    /// <exception cref="InputException">The problem, the method or a setting is unusable.</exception>
    /// <exception cref="NoFeasibleLayoutException">No layout that the search tried meets every constraint.</exception>
    public static Solution Solve(
        Problem problem, Budget budget, long seed = 1, SolverOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SolverOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        ProblemCheck.Require(problem);
        ISearchMethod method = MethodCatalog.Find(options.Method, nameof(options.Method));
        MethodSettings settings = MethodSettings.Parse(method, options.Settings, nameof(options.Settings)).SpendingBudget(method);
        MethodCatalog.RequireSupport(method, problem, settings, nameof(options.Method));
        var task = new SearchTask(problem, method, settings, budget, seed);
        task = AutoMethod.FillThreads(task, options.Threads);
        return Solve(task, options.Threads, afterEpoch: null, cancellation);
    }

    internal static Solution Solve(SearchTask task, int threads, Action<RingSegment>? afterEpoch, CancellationToken cancellation)
    {
        var result = SearchResult.Of(task.Problem, LocalRing.Run(task, threads, afterEpoch, cancellation));
        return result.Evaluation.Feasible
            ? new Solution(task, result)
            : throw new NoFeasibleLayoutException(
                $"{task.Method.Name} found no feasible layout in {Figure.Count(result.Evaluations, "evaluation")}. "
                + "Raise the budget, relax the shape limits or enlarge the site.",
                result.Evaluation.Violations);
    }
}
