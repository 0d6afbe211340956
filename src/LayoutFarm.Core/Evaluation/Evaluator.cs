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
        double[] distances = FlowDistances(problem, layout);
        double cost = 0;
        for (int i = 0; i < distances.Length; i++)
        {
            cost += problem.Flows[i].Load * distances[i];
        }

        return new Evaluation(cost, [.. RectangleRules.Violations(problem, (RectangleLayout)layout)]);
    }

    /// <summary>How far each of the problem's flows travels.</summary>
    internal static double[] FlowDistances(Problem problem, Layout layout)
    {
        Dictionary<string, Point> centres = Centres(problem, layout);
        return [.. problem.Flows.Select(flow => centres[flow.From].DistanceTo(centres[flow.To], problem.Distance))];
    }

    internal static Dictionary<string, Point> Centres(Problem problem, Layout layout) =>
        RectangleRules.InProblemOrder(problem, (RectangleLayout)layout)
            .ToDictionary(placed => placed.Id, placed => placed.Centre);
}
