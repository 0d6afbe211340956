using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.LifeCycle;

/// <summary>
/// What a layout costs over its life, at mean values: its moves, and its handling in every period after the change.
/// The periods before the change cost the same whichever layout is chosen, so they are left out.
/// </summary>
internal sealed record LifeCycleCost(IReadOnlyList<Move> Moves, double MoveCost, double TotalCost)
{
    public const string MoveCostKey = "moveCost";
    public const string TotalCostKey = "totalCost";
    public const string MovesKey = "moves";

    /// <summary>Whether the total cost can differ from the handling cost.</summary>
    public static bool Applies(Problem problem) => problem.Uses(Features.Current | Features.Periods) || Periods(problem) != 1;

    /// <summary>The expected number of times that the handling cost is paid. It is one for a plan, whose cost is a sum.</summary>
    public static double Periods(Problem problem) => problem.Horizon - problem.ChangeTime.Mean;

    /// <summary>What a search weighs distances by, so that they are in the same money as the moves from today's layout.</summary>
    public static double DistanceWeight(Problem problem) => problem.Uses(Features.Current) ? Periods(problem) : 1;

    public static LifeCycleCost Of(Problem problem, Layout layout, double handlingCost)
    {
        Move[] moves = [.. LifeCycle.Moves.Of(problem, layout)];
        double moveCost = LifeCycle.Moves.Cost(problem, moves);
        return new(moves, moveCost, moveCost + Periods(problem) * handlingCost);
    }

    /// <summary>The budget for moves, if these overspend it.</summary>
    public IEnumerable<Violation> Violations(Problem problem) => MoveCost <= LifeCycle.Moves.Allowance(problem) ? [] :
    [
        new("", "moveBudget", $"The moves cost {Figure.Of(MoveCost)}, which is {Figure.Of(MoveCost - problem.MoveBudget!.Value)} "
            + $"more than the budget of {Figure.Of(problem.MoveBudget.Value)}."),
    ];

    /// <summary>The figures under their keys in a layout file; none for a problem without a life cycle.</summary>
    public IEnumerable<(string Name, double Value)> Figures(Problem problem) =>
        Applies(problem) ? [(MoveCostKey, MoveCost), (TotalCostKey, TotalCost), (MovesKey, Moves.Count)] : [];
}
