using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>A real method with something done before each search, such as throwing.</summary>
internal sealed class FaultyMethod(ISearchMethod real, Action<SearchTask> before, int revisionsAhead = 0) : ISearchMethod
{
    public string Name => real.Name;

    public string Summary => real.Summary;

    public int Revision => real.Revision + revisionsAhead;

    public IReadOnlyList<Setting> Settings => real.Settings;

    /// <summary>The methods of a release in which every one has changed.</summary>
    public static ISearchMethod[] NextRelease { get; } = Catalog(_ => { }, revisionsAhead: 1);

    public static ISearchMethod[] Catalog(Action<SearchTask> before, int revisionsAhead = 0) =>
        [.. MethodCatalog.All.Select(method => new FaultyMethod(method, before, revisionsAhead))];

    public int RevisionOf(SearchTask task) => revisionsAhead > 0 ? Revision : real.RevisionOf(task);

    public string? Objection(Problem problem, MethodSettings settings) => real.Objection(problem, settings);

    /// <summary>A later revision of <c>auto</c> or <c>anneal</c> may well be tuned to another budget.</summary>
    public Budget DefaultBudget(Problem problem, MethodSettings settings) => revisionsAhead > 0 && Name is ("auto" or "anneal")
        ? Budget.Evaluations(1234)
        : real.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => real.IslandCount(problem, settings);

    public IslandFactory Prepare(SearchTask task)
    {
        before(task);
        return real.Prepare(task);
    }
}
