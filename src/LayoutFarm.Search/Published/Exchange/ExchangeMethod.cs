using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.Exchange;

/// <summary>The multi-objective pairwise exchange of Chen and Sha.</summary>
internal sealed class ExchangeMethod : ISearchMethod
{
    // Lets the descents of the smallest problems end by themselves too.
    private const int SpareEvaluations = 100;

    public static readonly Setting<double> Confidence = Setting.Number(
        "confidence", 0.999, 0.5, 0.999_999_999, "The dominance confidence coefficient, which sets the dominant index.");

    public static readonly Setting<int> MaxRestarts = Setting.Whole(
        "maxRestarts", 1000, 1, 100_000_000, "The most descents in search of the dominant index, which may be out of reach.");

    public static readonly OptionalSetting<int> Restarts = Setting.Limit(
        "restarts", 1, 100_000_000, "Descents to make; with auto, until the score is below the dominant index.",
        Confidence, MaxRestarts).Or("auto");

    public string Name => "exchange";

    public string Summary => "Pairwise exchange of equal areas under weighted flow and closeness objectives (Chen and Sha).";

    public int Revision => Revisions.Exchange;

    public IReadOnlyList<Setting> Settings { get; } =
        [.. WeightedObjective.Settings, Confidence, Restarts, MaxRestarts, ObjectiveModels.Model, ObjectiveModels.UrbanConstant];

    public string? Objection(Problem problem, MethodSettings settings) =>
        LocationSet.Objection(problem)
        ?? WeightedObjective.Objection(problem, settings)
        ?? ObjectiveModels.Objection(problem, settings);

    // A descent takes fewer passes than there are locations (table 12), so this lets the stopping rule end the search.
    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        long n = new LocationSet(problem).Count;
        return Budget.Evaluations(settings.Get(Restarts, settings.Get(MaxRestarts)) * (SpareEvaluations + n * n * n));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task)
    {
        var locations = new LocationSet(task.Problem);
        WeightedObjective objective = locations.Objective(task.Settings);
        var cost = new CostTerms<double>(ObjectiveModels.Cost(locations, objective, task.Settings));
        return (index, meter) =>
            new ExchangeIsland(locations, objective, cost, task.Settings, Rng.For(task.Seed, Name, index), meter);
    }
}
