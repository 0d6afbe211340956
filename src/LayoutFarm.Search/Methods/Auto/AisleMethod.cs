using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Aisles;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor;

namespace LayoutFarm.Search.Methods.Auto;

/// <summary>
/// The specialist of <c>auto</c> for travel along aisles, and for the other rules that rows keep by their construction.
/// </summary>
internal sealed class AisleMethod : ISearchMethod
{
    // For each department, and in all. More tries more patterns of aisles, and cools each longer.
    private const long DefaultEvaluationsEach = 500_000;
    private const long MostDefaultEvaluations = 100_000_000;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that race their own patterns of aisles.");

    public string Name => "aisles";

    public string Summary => "Anneals aisles together with the rows of departments along them.";

    public int Revision => 1;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. WeightedObjective.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(~(Features.Periods | Features.Locations))
        ?? WeightedObjective.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(Math.Min(MostDefaultEvaluations, DefaultEvaluationsEach * problem.Departments.Count));

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var objective = WeightedObjective.For(task);

        // Distances are weighed over the periods that they are paid for.
        double periods = problem.Uses(Features.Current) ? LifeCycleCost.Periods(problem) : 1;
        var model = new AisleModel(problem, [.. objective.Legs.Select(leg => leg with { Weight = leg.Weight * periods })]);
        var staying = new Lazy<RectangleLayout?>(() => StayPut.Find(problem));
        return (index, meter) => new AisleIsland(model, staying, objective, Rng.For(task.Seed, Name, index), meter);
    }
}
