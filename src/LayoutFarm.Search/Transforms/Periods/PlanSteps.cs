using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Engines.Swaps;

namespace LayoutFarm.Search.Transforms.Periods;

/// <summary>One search on the way to a plan.</summary>
/// <param name="Weight">Its share of the budget, against the others'.</param>
/// <param name="Span">What it lays out, given the best plan so far; null if it anneals that plan by swaps.</param>
internal sealed record PlanStep(double Weight, Func<PlanLayout, PeriodSpan>? Span);

/// <summary>The searches that an island of a plan makes in turn.</summary>
internal static class PlanSteps
{
    // More searches find more layouts to build plans from, and leave each search a smaller share.
    private const int MostSpans = 24;
    private const int MostRelayouts = 24;
    private const int Swaps = 4;

    // Where all departments are interchangeable, and on a full grid, the swaps weigh so many times as much as the other steps.
    private const double SwapWeight = 0.5;
    private const double SwapWeightOnGrid = 20;

    // The search for one layout for all periods weighs as much as this many others, since every plan starts from it.
    private const int WholeWeight = 3;

    public static PlanStep[] For(Problem problem, int island, int islands)
    {
        // One layout for all periods comes first: it is a whole plan, and the answer when moves are dear.
        int periods = problem.Periods.Count;
        PlanStep whole = new(WholeWeight, _ => new(0, periods - 1, problem.Current));
        PlanStep[] fresh = [.. FreshSpans(periods).Where((_, i) => i % islands == island).Take(MostSpans)
            .Select(span => new PlanStep(1, _ => span))];

        // Where every cell of a grid is taken, a re-layout can do nothing that swaps cannot do far faster.
        bool full = IsFullGrid(problem);
        var rng = Rng.For(0, "plan", island);
        int[] changes = rng.Permutation(2 * (periods - 1));
        PlanStep[] relayouts = [.. changes.Concat(changes)
            .Take(full || Moves.Cheapest(problem) is null ? 0 : MostRelayouts)
            .Select((change, i) => Relayout(change, wholeStay: i < changes.Length || rng.Coin()))];

        double weight = (full ? SwapWeightOnGrid : SwapWeight * InterchangeableDepartments.Share(problem))
            * (WholeWeight + fresh.Length + relayouts.Length) / Swaps;
        PlanStep[] swaps = [.. Enumerable.Repeat(new PlanStep(weight, null), weight > 0 ? Swaps / 2 : 0)];
        return [whole, .. fresh, .. swaps, .. relayouts, .. swaps];
    }

    /// <summary>Whether the departments are equal squares that fill the floor, and each may take any one's place.</summary>
    public static bool IsFullGrid(Problem problem) =>
        InterchangeableDepartments.Groups(problem) is [var all] && all.Length == problem.Departments.Count
        && problem.InPeriod(0) with { Current = [] } is var period
        && PoolStage.Takes(period) && new LocationSet(period).Count == all.Length;

    // Single periods first, as they are the answer when moves are cheap. Longer spans follow in a random order.
    private static IEnumerable<PeriodSpan> FreshSpans(int periods)
    {
        PeriodSpan[] spans = [.. Enumerable.Range(0, periods)
            .SelectMany(first => Enumerable.Range(first, periods - first).Select(last => new PeriodSpan(first, last, [])))
            .Where(span => span.Last - span.First < periods - 1)];
        Rng.For(0, "spans").Shuffle<PeriodSpan>(spans);
        return spans.OrderBy(span => span.First != span.Last);
    }

    // Each border between two periods is crossed both ways.
    private static PlanStep Relayout(int change, bool wholeStay) =>
        new(1, best => PeriodSpan.After(best, change / 2 + change % 2, change % 2 == 1 ? 1 : -1, wholeStay));
}
