using System.Runtime.CompilerServices;
using LayoutFarm.Fleets;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search;

/// <summary>Finds what a layout or a plan is set against: today's layout, or else the best single one for all periods.</summary>
internal static class NeverMoving
{
    // In the units of WorkMeter. More would find a better single layout for a large plant, and delay every report of a plan.
    private const long Work = 200_000_000;

    // The report, the drawing and the workbook all ask.
    private static readonly ConditionalWeakTable<Problem, Problem> Merged = [];
    private static readonly ConditionalWeakTable<Problem, Layout?> Singles = [];

    /// <summary>A layout that is not feasible is set against nothing.</summary>
    public static Appraisal Appraise(Problem problem, Layout layout, Evaluation evaluation)
    {
        var alone = new Appraisal(problem, evaluation, Transport.Of(problem, layout), Staying: null);
        bool moves = evaluation.LifeCycle.Moves.Count > 0;
        if (!evaluation.Feasible || (problem.Current.Count == 0 && !moves))
        {
            return alone;
        }

        Problem whole = alone.IsPlan ? Merged.GetValue(problem, AsOnePeriod) : problem;
        if (problem.Current.Count == 0)
        {
            return alone with { Staying = BestSingle(alone, (PlanLayout)layout, whole) };
        }

        // A layout that moves nothing is itself a way to stay put, which may have found better places for new departments.
        return RelayoutSavings.Staying(whole) is not { } today ? alone
            : !moves && evaluation.Cost <= today.Cost ? alone with { Staying = alone.Proposal }
            : alone with { Staying = Transport.Of(problem, today.Distance), StayingBreaksRules = !today.IsAllowed };
    }

    // Keeping the first period's layout would flatter the plan, since nobody would build that for all periods.
    private static Transport[] BestSingle(Appraisal appraisal, PlanLayout plan, Problem whole)
    {
        IEnumerable<Func<int, int, double>> candidates = appraisal.Proposal
            .Where((_, period) => plan.EndOfStay(period, -1) == period).Select(period => period.Distance)
            .Concat(Singles.GetValue(whole, Search) is { } found ? [found.Distances(whole)] : []);
        return candidates.Select(distance => Transport.Of(appraisal.Problem, distance))
            .MinBy(periods => periods.Sum(period => period.Mean.Cost))!;
    }

    private static Layout? Search(Problem whole)
    {
        try
        {
            var budget = Budget.Evaluations(1 + Work / WorkMeter.InEvaluation(whole));
            return Solver.Solve(whole, budget, seed: 0, new() { Threads = 1 }).Layout;
        }
        catch (NoFeasibleLayoutException)
        {
            return null;
        }
    }

    // Ratings are left out, since the comparison is of money.
    private static Problem AsOnePeriod(Problem plan) => plan with
    {
        Flows = [.. plan.AllFlows()
            .AggregateBy(flow => (flow.From, flow.To), 0.0, (sum, flow) => sum + flow.Load)
            .Select(pair => new Flow(pair.Key.From, pair.Key.To, pair.Value))],
        Products = [],
        Vehicles = [],
        Closeness = [],
        Periods = [],
        MoveBudget = null,
    };
}
