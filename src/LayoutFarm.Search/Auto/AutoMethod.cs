using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;

namespace LayoutFarm.Search.Auto;

/// <summary>The method that runs an <see cref="AutoSearch"/>.</summary>
internal sealed class AutoMethod : ISearchMethod
{
    public const string CatalogName = "auto";

    // More islands would use more threads, but a good layout would take longer to travel round the ring.
    private const int MostThreadIslands = 64;

    // How often a default budget is spent while nothing is feasible. More would solve more tight floors, and be slower to report
    // one that has no layout. A budget of any other size is the user's own limit.
    private const int DefaultAttempts = 4;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that share their best layouts.");

    private static readonly OptionalSetting<Route> Search = Setting.OneOf(
        "search", RouteTable.All, route => route.Name, "The route to take; auto chooses it by the problem.").Or("auto");

    public string Name => CatalogName;

    public string Summary => "The strongest search for the problem, fitted to the budget. It needs no settings.";

    public int Revision => RouteTable.All.Select(route => route.Revision).Concat([Revisions.Snap, Revisions.RiskPricing]).Max();

    public IReadOnlyList<Setting> Settings { get; } = [Islands, Search, .. WeightedObjective.Settings, .. RiskObjective.Settings];

    /// <summary>
    /// Gives <c>auto</c> an island for each thread under a time budget, where no result repeats anyway, unless the settings that
    /// the user gave choose the ring's size.
    /// </summary>
    public static SearchTask FillThreads(SearchTask task, int threads)
    {
        bool free = task.Budget is { TimeLimit: not null, Target: null } && task.Method.Name == CatalogName
            && !task.Settings.IsGiven(Setting.IslandsName);
        string islands = Math.Min(threads, MostThreadIslands).ToString(CultureInfo.InvariantCulture);
        return free && threads > task.Islands
            ? task with { Settings = task.Settings.With(task.Method, Setting.IslandsName, islands, Setting.IslandsName) }
            : task;
    }

    /// <summary>Where a layout is no more than an assignment, closeness is scored by its exact moments.</summary>
    public static WeightedObjective WeightingOf(SearchTask task) =>
        PoolStage.Takes(task.Problem) ? new LocationSet(task.Problem).Objective(task.Settings) : WeightedObjective.For(task);

    public string? Objection(Problem problem, MethodSettings settings) =>
        SearchFor(problem, settings).Route is not null ? WeightedObjective.Objection(problem, settings)
        : new AutoSearch(problem) is not { Route: not null } usual ? LocationSet.Objection(problem)
        : $"the search {settings.Changed[Search.Name]} does not take this problem. These do: "
            + string.Join(", ", RouteTable.All.Where(route => route.Takes(usual.Problem)).Select(route => route.Name));

    public int RevisionOf(SearchTask task) =>
        Math.Max(SearchFor(task).Revision, RiskObjective.IsChosen(task.Settings) ? Revisions.RiskPricing : 0);

    public string RouteOf(SearchTask task) => SearchFor(task).Route!.Name;

    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        AutoSearch search = SearchFor(problem, settings);
        double work = search.Route!.DefaultWork(search.Problem);
        return Budget.Evaluations((long)Math.Ceiling(work / WorkMeter.InEvaluation(problem)));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        int attempts = task.Budget == DefaultBudget(problem, task.Settings) ? DefaultAttempts : 1;
        var create = SearchFor(task).Prepare(Plant.Of(task, WeightingOf(task)), StayPut.Find(problem), attempts);
        return (index, meter) => create(Rng.For(task.Seed, Name, index), meter, (index, task.Islands));
    }

    private static AutoSearch SearchFor(SearchTask task) => SearchFor(task.Problem, task.Settings, task.Budget.EvaluationLimit
        ?? task.Budget.TimeLimit!.Value.TotalSeconds / WorkMeter.SecondsPerWork / WorkMeter.InEvaluation(task.Problem));

    private static AutoSearch SearchFor(Problem problem, MethodSettings settings, double evaluations = double.PositiveInfinity) =>
        new(problem, evaluations, settings.Changed.ContainsKey(Search.Name) ? [settings.Get(Search, RouteTable.Boxes)] : []);
}
