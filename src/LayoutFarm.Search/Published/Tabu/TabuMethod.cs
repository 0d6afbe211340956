using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Tabu;

/// <summary>Taillard's robust tabu search for assignment problems.</summary>
internal sealed class TabuMethod : ISearchMethod
{
    // The usual length of a run in the literature, for each location.
    private const long DefaultIterations = 1000;

    // About half a minute's work, so that a large problem still answers without a budget.
    private const long MostDefaultEvaluations = 20_000_000_000;

    public static readonly Setting<double> MinTenure = Setting.Number(
        "minTenure", 0.9, 0, 100, "The fewest iterations for which a move back is tabu, for each location.");

    public static readonly Setting<double> MaxTenure = Setting.Number(
        "maxTenure", 1.1, 0, 100, "The most iterations for which a move back is tabu, for each location.");

    public static readonly Setting<double> Aspiration = Setting.Number(
        "aspiration", 5, 1, 100, "A move not made for this many iterations, times the square of the locations, is forced.");

    public static readonly Setting<int> WalkLength = Setting.Whole(
        "walkLength", 1_000_000, 1, 1_000_000, "The iterations of one walk, for each location. Then the next walk starts.");

    public static readonly Setting<int> PoolSize = Setting.Whole(
        "pool", 1, 1, 1000, "The best results kept, whose children start later walks. With 1, every walk starts at random.");

    private static readonly Setting<int> Islands = Setting.Islands(1, "Independent searches that share the budget.");

    public string Name => "tabu";

    public string Summary => "Robust tabu search for equal areas and QAPLIB problems (Taillard).";

    public int Revision => Revisions.Tabu;

    public IReadOnlyList<Setting> Settings { get; } =
        [MinTenure, MaxTenure, Aspiration, WalkLength, PoolSize, Islands, .. WeightedObjective.Settings];

    public static TabuRules RulesOf(MethodSettings settings) =>
        new(settings.Get(MinTenure), settings.Get(MaxTenure), settings.Get(Aspiration));

    public string? Objection(Problem problem, MethodSettings settings) =>
        LocationSet.Objection(problem)
        ?? WeightedObjective.Objection(problem, settings)
        ?? (settings.Get(MinTenure) > settings.Get(MaxTenure) ? "minTenure is above maxTenure" : null);

    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        long n = new LocationSet(problem).Count;
        return Budget.Evaluations(Math.Min(DefaultIterations * n * n * n / 2, MostDefaultEvaluations));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var locations = new LocationSet(task.Problem);
        WeightedObjective objective = locations.Objective(task.Settings);
        var cost = new QuadraticCost((locations.Matrix(objective.Legs), locations.Distances));
        return (index, meter) =>
            new TabuIsland(locations, objective, cost, task.Settings, Rng.For(task.Seed, Name, index), meter);
    }
}
