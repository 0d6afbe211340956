using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>Makes a search from the best plan so far, which is null while no feasible layout is known.</summary>
internal delegate SearchTask PlanStep(PlanLayout? best);

/// <summary>The searches that each island of a plan makes in turn, and how they divide the budget.</summary>
internal sealed class SubproblemSchedule
{
    // More searches find more layouts to build plans from, and leave each search a smaller share.
    private const int MostSpans = 24;
    private const int MostRelayouts = 24;
    private const int Swaps = 4;

    // The search for one layout for all periods weighs as much as this many others, since every plan starts from it.
    private const int WholeWeight = 3;

    // Without a budget, a search of average weight gets this share of what its method would take by default.
    private const double DefaultShare = 0.1;

    private readonly Problem _problem;
    private readonly ISearchMethod _single;
    private readonly int _islands;
    private readonly long _seed;
    private readonly long _freshEvaluations;
    private readonly long _relayoutEvaluations;

    public SubproblemSchedule(Problem problem, ISearchMethod single, int islands, long seed)
    {
        _problem = problem;
        _single = single;
        _islands = islands;
        _seed = seed;
        Problem[] kinds = Kinds(problem);
        _freshEvaluations = Evaluations(kinds[0]);
        _relayoutEvaluations = problem.Departments.All(department => department.MoveCost.Mean == 0) ? 0 : Evaluations(kinds[1]);

        long Evaluations(Problem kind) => single.Objection(kind, MethodSettings.Defaults) is null
            ? single.DefaultBudget(kind, MethodSettings.Defaults).EvaluationLimit ?? 0
            : 0;
    }

    public long DefaultEvaluations => (long)Math.Ceiling(Subproblems(0).Sum(part => part.Evaluations) * _islands * DefaultShare);

    private int Periods => _problem.Periods.Count;

    /// <summary>One period afresh, and as a re-layout. Only the kind matters, so any current layout stands for all.</summary>
    public static Problem[] Kinds(Problem problem) =>
    [
        PeriodSpans.Merged(problem, 0, 0, []),
        PeriodSpans.Merged(problem, 0, 0, [new Placement(problem.Departments[0].Id, problem.Site.Bounds)]),
    ];

    public PlanStep[] Tasks(int island, Budget budget)
    {
        Subproblem[] parts = Subproblems(island);
        double weight = parts.Sum(part => part.Weight);
        double evaluations = parts.Sum(part => part.Evaluations);
        return [.. parts.Select((part, i) =>
        {
            Budget share = budget.TimeLimit is { } time
                ? Budget.Time(time * (NestedSearch.TimeShare * part.Weight / weight) + TimeSpan.FromTicks(1))
                : Budget.Evaluations(
                    Math.Max(1, (long)(budget.EvaluationLimit!.Value / _islands * (part.Evaluations / evaluations))));
            long seed = (long)Rng.For(_seed, $"plan step {i}", island).Next();
            return (PlanStep)(best =>
            {
                (Problem problem, ISearchMethod method) = (best is null ? parts[0] : part).Make(best!);
                return new SearchTask(problem, method, MethodSettings.Defaults, share, seed);
            });
        })];
    }

    private Subproblem[] Subproblems(int island)
    {
        // One layout for all periods comes first: it is a whole plan, and the answer when moves are dear.
        long wholeEvaluations = _problem.Current.Count > 0 ? Math.Max(1, _relayoutEvaluations) : _freshEvaluations;
        Subproblem whole = new(WholeWeight, WholeWeight * wholeEvaluations,
            _ => (PeriodSpans.Merged(_problem, 0, Periods - 1, _problem.Current), _single));
        Subproblem[] fresh = [.. FreshSpans().Where((_, i) => i % _islands == island).Take(MostSpans).Select(span =>
            new Subproblem(1, _freshEvaluations, _ => (PeriodSpans.Merged(_problem, span.First, span.Last, []), _single)))];

        Rng rng = Rng.For(_seed, "plan", island);
        int[] changes = rng.Permutation(2 * (Periods - 1));
        Subproblem[] relayouts = [.. changes.Concat(changes)
            .Take(_relayoutEvaluations > 0 ? MostRelayouts : 0)
            .Select((change, i) =>
                Relayout(change / 2 + change % 2, change % 2 == 1 ? 1 : -1, wholeStay: i < changes.Length || rng.Coin()))];

        // Where all departments are interchangeable, swaps get two thirds of the budget, whatever the other searches would take.
        double share = 2 * InterchangeableDepartments.Share(_problem) / Swaps;
        Subproblem[] others = [whole, .. fresh, .. relayouts];
        Subproblem swap = new(share * others.Sum(part => part.Weight), share * others.Sum(part => part.Evaluations),
            best => (_problem, new SwapMethod(best)));
        Subproblem[] swaps = [.. Enumerable.Repeat(swap, share > 0 ? Swaps / 2 : 0)];
        return [whole, .. fresh, .. swaps, .. relayouts, .. swaps];
    }

    // Single periods first, as they are the answer when moves are cheap. Longer spans follow in a random order.
    private IEnumerable<(int First, int Last)> FreshSpans()
    {
        (int First, int Last)[] spans = [.. Enumerable.Range(0, Periods)
            .SelectMany(first => Enumerable.Range(first, Periods - first).Select(last => (first, last)))
            .Where(span => span != (0, Periods - 1))];
        Rng.For(_seed, "spans").Shuffle<(int, int)>(spans);
        return spans.OrderBy(span => span.First != span.Last);
    }

    // Lays out a period, and perhaps the rest of its stay in the direction given, from the layout on its other side.
    private Subproblem Relayout(int period, int direction, bool wholeStay) => new(1, _relayoutEvaluations, best =>
    {
        int end = wholeStay ? PeriodSpans.EndOfStay(best, period, direction) : period;
        IReadOnlyList<Placement> neighbour = best.Periods[period - direction].Departments;
        return (PeriodSpans.Merged(_problem, Math.Min(period, end), Math.Max(period, end), neighbour), _single);
    });

    /// <summary>A search with its shares of time and of evaluations, which some methods make far faster than others.</summary>
    private sealed record Subproblem(double Weight, double Evaluations, Func<PlanLayout, (Problem, ISearchMethod)> Make);
}
