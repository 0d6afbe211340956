using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search;

/// <summary>The best layout of a ring, as judged by the plain evaluator. It may be infeasible.</summary>
internal sealed record SearchResult(Layout Layout, Evaluation Evaluation, IReadOnlyList<Response> Responses, long Evaluations)
{
    /// <summary>Takes the best island whose layout passes the evaluator, or else the one that breaks least.</summary>
    public static SearchResult Of(Problem problem, IReadOnlyList<IslandOutcome> islands)
    {
        long evaluations = islands.Sum(island => island.Evaluations);
        SearchResult? closest = null;
        foreach (IslandOutcome island in islands.OrderBy(island => island.Objective).ThenBy(island => island.Index))
        {
            Evaluation evaluation = Evaluator.Evaluate(problem, island.Layout);
            var result = new SearchResult(island.Layout, evaluation, island.Responses, evaluations);
            if (result.Evaluation.Feasible)
            {
                return result with { Responses = [.. result.Responses, .. RelayoutSavings.Of(problem, result.Evaluation)] };
            }

            closest = closest?.Evaluation.Violations.Count <= result.Evaluation.Violations.Count ? closest : result;
        }

        return closest ?? throw new ArgumentException("A ring has at least one island.", nameof(islands));
    }
}
