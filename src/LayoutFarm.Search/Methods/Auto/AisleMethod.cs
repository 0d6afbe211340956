using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Aisles;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto;

/// <summary>
/// The specialist of <c>auto</c> for travel along aisles, and for the other rules that rows keep by their construction.
/// </summary>
internal sealed class AisleMethod : ISearchMethod
{
    // For each department, and in all. More tries more patterns of aisles, and cools each longer.
    private const long DefaultEvaluationsEach = 500_000;
    private const long MostDefaultEvaluations = 100_000_000;

    // Of the budget, where exact sizing follows. Rows find a feasible layout more surely, and sizing a cheaper one.
    private const double RowsShare = 0.2;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that race their own patterns of aisles.");

    public string Name => "aisles";

    public string Summary => "Anneals aisles together with the rows of departments along them.";

    public int Revision => Math.Max(Revisions.Aisles, new RealFloorMethod().Revision);

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. WeightedObjective.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(~(Features.Periods | Features.Locations))
        ?? WeightedObjective.Objection(problem, settings);

    public int RevisionOf(SearchTask task) => CanBeSized(task.Problem) || task.Problem.Uses(Features.Current)
        ? Math.Max(Revisions.Aisles, new RealFloorMethod().RevisionOf(task))
        : Revisions.Aisles;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(Math.Min(MostDefaultEvaluations, DefaultEvaluationsEach * problem.Departments.Count));

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var objective = WeightedObjective.For(task);
        double periods = LifeCycleCost.DistanceWeight(problem);
        var model = new AisleModel(problem, [.. objective.Legs.Select(leg => leg with { Weight = leg.Weight * periods })]);
        var staying = new Lazy<RectangleLayout?>(() => StayPut.Find(problem));
        if (!CanBeSized(problem))
        {
            return Rows;
        }

        var floor = new FloorModel(problem, objective.Pairs);
        return (index, meter) =>
        {
            IIsland rows = Rows(index, meter.Between(0, RowsShare));
            var stages = FloorStages.For(floor, Rng.For(task.Seed, "sized", index));
            var found = new Lazy<RectangleLayout?>(() => (RectangleLayout)rows.BestLayout());
            return new TwoPhaseIsland(rows, new RealFloorIsland(stages, found, objective, meter.Between(RowsShare, 1)));
        };

        IIsland Rows(int index, BudgetMeter meter) =>
            new AisleIsland(model, staying, objective, Rng.For(task.Seed, Name, index), meter);
    }

    // Exact sizing keeps the rules of placing too, and frees departments from their rows.
    private static bool CanBeSized(Problem problem) => !problem.Uses(Features.Travel | Features.Snap | Features.Current)
        && problem.Departments.Count(department => department.Fixed is null) is > 0 and <= SizingWalk.MostDepartments;
}
