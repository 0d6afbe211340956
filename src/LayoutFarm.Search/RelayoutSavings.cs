using System.Runtime.CompilerServices;
using LayoutFarm.Fleets;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search;

/// <summary>Whether moving is worth it: a layout against <see cref="StayPut"/>, at mean values.</summary>
internal static class RelayoutSavings
{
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

        double saving = staying.Cost - layout.Cost;
        saving = Math.Abs(saving) > Appraisal.LeastSaving * staying.Cost ? saving : 0;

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

    /// <summary>For a problem that has a layout today and no periods; null if new departments find no room.</summary>
    public static Baseline? Staying(Problem problem) => Baselines.GetValue(problem, Find);

    private static Baseline? Find(Problem problem) =>
        problem.CurrentOutlines.Count == 0 && StayPut.Find(problem) is { } today
            ? new(problem, today.Distances(problem), isAllowed: true)
        : TodayAsItStands.Distances(problem) is { } distance ? new(problem, distance, isAllowed: false)
        : null;

    /// <summary>The distances of a layout that moves nothing, and whether it keeps the rules.</summary>
    internal sealed class Baseline(Problem problem, Func<int, int, double> distance, bool isAllowed)
    {
        public double Cost { get; } = problem.Legs(flow => flow.Load).Sum(leg => leg.Figure * distance(leg.From, leg.To));

        public Func<int, int, double> Distance => distance;

        public bool IsAllowed => isAllowed;
    }
}
