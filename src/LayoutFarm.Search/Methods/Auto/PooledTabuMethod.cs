using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Tabu;

namespace LayoutFarm.Search.Methods.Auto;

/// <summary>
/// What <c>auto</c> runs where a layout is no more than an assignment: short tabu walks from the children of a pool of
/// good results. For the same work they end lower than one long walk, most of all where flows are uneven.
/// </summary>
internal sealed class PooledTabuMethod : ISearchMethod
{
    // For each location. A pool needs more than one long walk does before its members agree.
    private const long DefaultIterations = 5000;

    private static readonly TabuMethod Walks = new();

    // A larger pool keeps more variety, and settles later. Short walks and tenures leave the wide search to its children.
    private static readonly Dictionary<string, string> Tuning = new()
    {
        [TabuMethod.PoolSize.Name] = "20",
        [TabuMethod.WalkLength.Name] = "2",
        [TabuMethod.MinTenure.Name] = "0.1",
        [TabuMethod.MaxTenure.Name] = "1",
    };

    private static readonly Setting<int> Islands = Setting.Islands(2, "Independent searches that share the budget.");

    public string Name => Walks.Name;

    public string Summary => Walks.Summary;

    public int Revision => Math.Max(Revisions.PooledTabu, Walks.Revision);

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. WeightedObjective.Settings];

    /// <summary>Whether a problem leaves nothing to choose but each department's location.</summary>
    public static bool IsAssignment(Problem problem) =>
        new PooledTabuMethod().Objection(problem, MethodSettings.Defaults) is null;

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Uses(Features.Locations)
        || problem.Departments.All(one => one.NarrowestSide * one.NarrowestSide >= one.Area * (1 - 1e-9))
            ? Walks.Objection(problem, settings)
            : "departments that need not be square do better off a grid";

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => TabuMethod.Iterations(problem, DefaultIterations);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task) => Walks.Prepare(task with
    {
        Settings = Tuning.Aggregate(task.Settings, (settings, entry) => settings.With(Walks, entry.Key, entry.Value, Name)),
    });
}
