using System.Globalization;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.OpenFloor;
using LayoutFarm.Search.Methods.Auto.Plans;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Search.Methods.Auto.Rounding;
using LayoutFarm.Search.Methods.Auto.Rows;

namespace LayoutFarm.Search.Methods.Auto;

/// <summary>Hands a problem to the first of its specialists that can take it with the settings given.</summary>
internal sealed class AutoMethod(params ISearchMethod[] specialists) : ISearchMethod
{
    public const string CatalogName = "auto";

    // More islands would use more threads, and leave each population too small to keep its variety.
    private const int MostThreadIslands = 64;

    private static readonly AutoMethod AnyFloor = new(new OpenFloorMethod(), new RealFloorMethod());

    private static readonly AutoMethod Afresh = new(new PooledTabuMethod(), new RowMethod(AnyFloor), new OpenFloorMethod());

    private static readonly AutoMethod FromCentres = new(Afresh, new FreeRelayoutMethod(Afresh), new RealFloorMethod());

    private static readonly AutoMethod OnePeriod = new(FromCentres, new RoundingMethod(FromCentres), new AisleMethod());

    public static AutoMethod Strongest { get; } = new(new PlanMethod(OnePeriod), new OvertimeMethod(OnePeriod));

    public string Name => CatalogName;

    public string Summary => "The strongest search for the problem, fitted to the budget. It needs no settings.";

    public int Revision => Math.Max(Revisions.RatingsAgainstMoves, specialists.Max(specialist => specialist.Revision));

    public IReadOnlyList<Setting> Settings { get; } =
        [.. specialists.Reverse().SelectMany(specialist => specialist.Settings).DistinctBy(setting => setting.Name)];

    public string? Objection(Problem problem, MethodSettings settings)
    {
        if (Choose(problem, settings) is not null)
        {
            return null;
        }

        // The specialist for the problem knows best what is wrong with the settings.
        ISearchMethod closest = Choose(problem, MethodSettings.Defaults)
            ?? specialists.FirstOrDefault(one => one is PlanMethod && problem.Periods.Count > 0, specialists[^1]);
        return closest.Objection(problem, settings) ?? $"{Foreign(closest, settings)} does not apply to this kind of problem";
    }

    public int RevisionOf(SearchTask task) =>
        Math.Max(WeightedObjective.RevisionOf(task), Choose(task.Problem, task.Settings)?.RevisionOf(task) ?? Revision);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Choose(problem, settings)!.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => Choose(problem, settings)!.IslandCount(problem, settings);

    public IslandFactory Prepare(SearchTask task) => Choose(task.Problem, task.Settings)!.Prepare(task);

    /// <summary>
    /// Gives <c>auto</c> an island for each thread under a time budget, where no result repeats anyway, unless the settings that
    /// the user gave choose the ring's size.
    /// </summary>
    public static SearchTask FillThreads(SearchTask task, int threads)
    {
        bool free = task.Budget.TimeLimit is not null && task.Method.Name == CatalogName
            && !task.Settings.IsGiven(Setting.IslandsName);
        string islands = Math.Min(threads, MostThreadIslands).ToString(CultureInfo.InvariantCulture);
        return free && threads > task.Islands
            ? task with { Settings = task.Settings.With(task.Method, Setting.IslandsName, islands, Setting.IslandsName) }
            : task;
    }

    private ISearchMethod? Choose(Problem problem, MethodSettings settings) =>
        Array.Find(specialists, one => Foreign(one, settings) is null && one.Objection(problem, settings) is null);

    private static string? Foreign(ISearchMethod specialist, MethodSettings settings) =>
        settings.Changed.Keys.Except(specialist.Settings.Select(setting => setting.Name)).FirstOrDefault();
}
