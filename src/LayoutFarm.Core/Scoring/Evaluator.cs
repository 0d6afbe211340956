using LayoutFarm.Checks;
using LayoutFarm.LifeCycle;

namespace LayoutFarm;

/// <summary>
/// The plain double-precision judge of every reported layout. It shares no code with the search kernels.
/// </summary>
public static class Evaluator
{
    /// <summary>Scores a layout and lists the constraints it breaks.</summary>
    /// <exception cref="InputException">The problem is unusable, or the layout is not one of this problem.</exception>
    public static Evaluation Evaluate(Problem problem, Layout layout)
    {
        ProblemCheck.Require(problem);
        if (layout.Mismatch(problem) is { } fault)
        {
            throw fault.ToException();
        }

        double cost = layout.Stages(problem).Sum(stage => Cost(stage.Problem, stage.Layout));
        var lifeCycle = LifeCycleCost.Of(problem, layout, cost);
        Violation[] broken = [.. layout.Faults(problem), .. lifeCycle.Violations(problem)];
        return new Evaluation(cost, lifeCycle, broken, [.. layout.Figures(problem, cost), .. lifeCycle.Figures(problem)]);
    }

    /// <summary>How far each of <see cref="Problem.AllFlows"/> travels in a layout that matches the problem.</summary>
    internal static double[] FlowDistances(Problem problem, Layout layout)
    {
        Dictionary<string, int> index = problem.IndexById();
        Func<int, int, double> between = layout.Distances(problem);
        return [.. problem.AllFlows().Select(flow => between(index[flow.From], index[flow.To]))];
    }

    private static double Cost(Problem problem, Layout layout) =>
        problem.AllFlows().Zip(FlowDistances(problem, layout), (flow, distance) => flow.Load * distance).Sum();
}
