using LayoutFarm.Problems;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Transforms.Periods;

namespace LayoutFarm.Search.Auto;

/// <summary>The work of a search that is given no budget: a few seconds for a usual plant.</summary>
internal static class DefaultBudgets
{
    // Evaluations for each department. A real floor takes twice an open one's, and an order far less.
    private const long OpenFloorEach = 250_000;
    private const long RealFloorEach = 500_000;
    private const long OrderEach = 50_000;

    // The most work, over the root of the departments. More lowers a large plant's cost, ever more slowly.
    private const double AmpleWork = 1.2e9;

    // Work for each department, and in all. More tries more patterns of aisles, and cools each longer.
    private const double AisleWorkEach = 4e8;
    private const double MostAisleWork = 8e10;

    // A plan's step of average weight gets this share of what one period would, on each of two islands.
    private const double StepShare = 0.1;

    // With fewer departments, the steps find the same layouts again and again, and get less.
    private const double FullPlanFrom = 20;

    // The work for each pair of departments in each period, where a plan is only a matter of swaps.
    private const double GridWorkPerPair = 5e5;

    public static double Floor(Problem problem) =>
        Capped(problem, problem.Unsupported(Features.Closeness) is null ? OpenFloorEach : RealFloorEach);

    public static double Order(Problem problem) => Capped(problem, OrderEach);

    public static double Aisles(Problem problem) => Math.Min(MostAisleWork, AisleWorkEach * problem.Departments.Count);

    public static double Plan(Problem problem)
    {
        int count = problem.Departments.Count;
        return PlanSteps.IsFullGrid(problem)
            ? Math.Min(GridWorkPerPair * count * count, AmpleWork) * problem.Periods.Count
            : 2 * StepShare * Math.Min(1, count / FullPlanFrom) * PlanSteps.For(problem, 0, 2).Sum(step => step.Weight)
                * (problem.Uses(Features.Travel) ? Aisles(problem) : Capped(problem, OpenFloorEach));
    }

    private static double Capped(Problem problem, long evaluationsEach)
    {
        int count = problem.Departments.Count;
        return Math.Min(evaluationsEach * count * WorkMeter.InEvaluation(problem), AmpleWork * Math.Sqrt(count));
    }
}
