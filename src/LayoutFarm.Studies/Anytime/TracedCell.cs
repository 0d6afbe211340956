using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Anytime;

/// <summary>The traced runs of one level on one problem.</summary>
/// <param name="Level">The method with its settings.</param>
/// <param name="Problem">With any changes that the study makes to it.</param>
/// <param name="Reference">What gaps are measured from: the best-known value, or else that of the study's best run.</param>
/// <param name="Runs">In the order of their replicates. Each has counted its evaluations, or has failed.</param>
internal sealed record TracedCell(string Level, string Problem, double Reference, IReadOnlyList<RunRow> Runs)
{
    // As a share of a run's result. A trace that ends further from it is of another figure, such as the cost before rounding.
    private const double MostMismatch = 1e-4;

    public IReadOnlyList<Course> InEvaluations => field ??= [.. Runs.Select(run => new Course(
        run.Replicate,
        [.. Steps(run).Select(step => ((double)step.Evaluations, 100 * (step.Value - Reference) / Scale))],
        Spent(run)))];

    public IReadOnlyList<Course> InSeconds =>
        field ??= [.. InEvaluations.Zip(Runs, (course, run) => course.Lasting(run.Timing.SearchSeconds))];

    private double Scale => Reference == 0 ? 1 : Math.Abs(Reference);

    /// <summary>
    /// The cells of each problem whose levels minimise one figure that a run reports. Among several budgets only the largest
    /// counts, unless the budgets are all that is compared.
    /// </summary>
    /// <param name="results">The runs.</param>
    /// <param name="experiment">The same runs, in the same order.</param>
    public static TracedCell[] Of(StudyResults results, Experiment experiment)
    {
        int[] across = Crosstab.Across(experiment.Factors, experiment.ProblemFactor);
        int[] down = [.. experiment.FactorsBut(across).Where(factor => factor != experiment.BudgetFactor)];
        BestKnown? known = results.Study.Factors.Any(factor => ProblemEdits.Has(factor.Name))
            ? null
            : results.Study.Analysis.BestKnownObjective;
        return [.. results.Runs.Zip(experiment.Runs, (run, seen) => new Named(run, seen.Levels))
            .GroupBy(one => (Observation.KeyOf(one.Levels, down), one.Run.Cell.Recipe.Problem.Digest))
            .SelectMany(problem => OfProblem([.. problem]))];

        IEnumerable<TracedCell> OfProblem(Named[] all)
        {
            (RunRow first, IReadOnlyList<string> levels) = all[0];
            Recipe[] recipes = [.. all.Select(one => one.Run.Cell.Recipe).Distinct()];
            bool oneFigure = recipes.Select(recipe => recipe.Objective).Distinct().ToArray() is [{ Measure: not null }];
            Budget largest = recipes.Select(recipe => recipe.Budget).MaxBy(one => one.EvaluationLimit ?? one.TimeLimit?.Ticks)!;
            string name = down is [] ? first.Cell.Problem.Name : experiment.Name(levels, down);
            double? reference = known?.Of(known.ProblemOf(first.Cell.Levels)) ?? all.Min(one => Result(one.Run));
            return !oneFigure || reference is not { } best
                ? []
                : from one in all
                  where one.Run.Replicate <= one.Run.Cell.Recipe.Traces.Replicates
                  where experiment.BudgetFactor is null || one.Run.Cell.Recipe.Budget == largest
                  group one.Run by across is [] ? first.Cell.Recipe.Method.Name : experiment.Name(one.Levels, across) into runs
                  where AreCounted(runs)
                  select new TracedCell(runs.Key, name, best, [.. runs]);
        }
    }

    /// <summary>A run that failed is taken to have spent its budget in vain.</summary>
    public static long Spent(RunRow run) =>
        run.Result.Evaluations > 0 ? run.Result.Evaluations : run.Cell.Recipe.Budget.EvaluationLimit ?? 1;

    /// <summary>
    /// The improvements of a whole ring. Its islands spend at about one rate, so it has spent their number times what one has.
    /// </summary>
    public static IEnumerable<(long Evaluations, double Value)> Steps(RunRow run)
    {
        if (Result(run) is not { } result)
        {
            yield break;
        }

        (long Evaluations, double Value)[] points = [.. run.Result.Traces.SelectMany(
            island => island,
            (_, point) => (Math.Clamp(point.Evaluations * run.Result.Traces.Count, 1, Spent(run)), point.Objective))];
        double end = points.Select(point => point.Value).DefaultIfEmpty(double.PositiveInfinity).Min();
        bool leadsThere = Math.Abs(end - result) <= MostMismatch * Math.Abs(result);
        double best = double.PositiveInfinity;
        foreach ((long evaluations, double traced) in leadsThere ? [.. points.Order()] : new[] { (Spent(run), result) })
        {
            if ((traced == end ? result : Math.Max(traced, result)) is var value && value < best)
            {
                yield return (evaluations, best = value);
            }
        }
    }

    private static double? Result(RunRow run) =>
        run.Result.Status == RunStatus.Feasible ? run.Cell.Recipe.Objective.ValueOf(run.Result) : null;

    private static bool AreCounted(IEnumerable<RunRow> runs) => runs.Any(run => run.Result.Evaluations > 0)
        && runs.All(run => run.Result is { Evaluations: > 0 } or { Status: RunStatus.Failed });

    /// <summary>A run with its levels, as the analysis sees them.</summary>
    private sealed record Named(RunRow Run, IReadOnlyList<string> Levels);
}
