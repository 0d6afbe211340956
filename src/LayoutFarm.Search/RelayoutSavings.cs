using System.Runtime.CompilerServices;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search;

/// <summary>Whether moving is worth it: a layout against <see cref="StayPut"/>, at mean values.</summary>
internal static class RelayoutSavings
{
    // A smaller share of the cost is the rounding of one layout written in two ways.
    private const double LeastSaving = 1e-9;

    /// <summary>The handling cost saved in each period.</summary>
    public const string Saving = "saving";

    /// <summary>The total cost saved, after paying for the moves.</summary>
    public const string NetSaving = "netSaving";

    /// <summary>The periods after the change until the saving has paid for the moves; absent if it never does.</summary>
    public const string Payback = "payback";

    // Finding the baseline takes a search, and all runs of a study's cell share one problem.
    private static readonly ConditionalWeakTable<Problem, Baseline?> Baselines = [];

    /// <summary>None unless the layout is feasible, and today's has room for the new departments.</summary>
    public static IEnumerable<Response> Of(Problem problem, Evaluation layout)
    {
        if (!StayPut.IsBaseline(problem) || !layout.Feasible || Baselines.GetValue(problem, Find) is not { } staying)
        {
            yield break;
        }

        double saving = Math.Abs(staying.Cost - layout.Cost) > LeastSaving * staying.Cost ? staying.Cost - layout.Cost : 0;

        // A layout that moves nothing is itself a way to stay put, which may have found better places for new departments.
        saving = layout.LifeCycle.Moves.Count == 0 ? Math.Min(0, saving) : saving;
        yield return new(Saving, saving);
        yield return new(NetSaving, saving * LifeCycleCost.Periods(problem) - layout.MoveCost);
        if (saving > 0)
        {
            yield return new(Payback, layout.MoveCost / saving);
        }
    }

    /// <summary>Whether a saving is against a layout that the rules would not allow, so that staying put is no choice.</summary>
    public static bool IsAgainstBrokenRules(Problem problem) => Baselines.GetValue(problem, Find) is { IsAllowed: false };

    private static Baseline? Find(Problem problem) =>
        problem.CurrentOutlines.Count == 0 && StayPut.Find(problem) is { } today
            ? new(Evaluator.Evaluate(problem, today).Cost, IsAllowed: true)
        : TodayAsItStands.Cost(problem) is { } cost ? new(cost, IsAllowed: false)
        : null;

    private sealed record Baseline(double Cost, bool IsAllowed);
}
