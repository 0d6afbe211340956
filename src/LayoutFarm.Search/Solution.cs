using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm;

/// <summary>A feasible layout that a search found, checked by the <see cref="Evaluator"/>.</summary>
public sealed class Solution
{
    internal Solution(SearchTask task, SearchResult result)
    {
        Method = task.Method.Name;
        Search = task.Method.RouteOf(task);
        Seed = task.Seed;
        Layout = result.Layout;
        Cost = result.Evaluation.Cost;
        Evaluations = result.Evaluations;
        Responses = result.Responses;
    }

    /// <summary>Where each department goes.</summary>
    public Layout Layout { get; }

    /// <summary>The material handling cost at mean flows.</summary>
    public double Cost { get; }

    internal string Method { get; }

    internal string? Search { get; }

    internal long Seed { get; }

    internal long Evaluations { get; }

    internal IReadOnlyList<Response> Responses { get; }
}
