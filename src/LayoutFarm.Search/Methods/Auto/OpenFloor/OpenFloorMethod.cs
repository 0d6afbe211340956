using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>The specialist of <c>auto</c> for an open floor and departments that may change shape.</summary>
internal sealed class OpenFloorMethod : ISearchMethod
{
    // For each department: a few seconds for a usual plant. More buys a larger population and longer coolings.
    private const long DefaultEvaluationsEach = 250_000;

    // Only the evolution weighs risk, and it leaves a larger plant tangled. Risk is then priced into the flows from outside.
    private const int MostWithRisk = 100;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Populations in the ring.");

    private static readonly RealFloorMethod FloorSearch = new();

    public string Name => "evolution";

    public string Summary => "Breeds and anneals slicing trees where they do best, and otherwise searches as on a real floor.";

    public int Revision => Math.Max(Revisions.OpenFloor, FloorSearch.Revision);

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. SlicingLandscape.Settings];

    public string? Objection(Problem problem, MethodSettings settings) => SlicingLandscape.Objection(problem, settings)
        ?? (RiskObjective.IsChosen(settings) && problem.Departments.Count > MostWithRisk
            ? $"it weighs risk itself for at most {MostWithRisk} departments"
            : null);

    public int RevisionOf(SearchTask task) => Math.Max(Revisions.OpenFloor, FloorSearch.RevisionOf(task));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        WorkMeter.DefaultBudget(problem, DefaultEvaluationsEach);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var objective = WeightedObjective.For(task);
        CentreCost? risk = RiskObjective.For(task);
        double secondsEach = AnnealingPace.Seconds(problem.Departments.Count, objective.Pairs.Length);
        var landscape = new Lazy<SlicingLandscape>(() => new SlicingLandscape(problem, objective.Pairs, risk));
        var floor = new Lazy<FloorModel>(() => new FloorModel(problem, objective.Pairs));
        var floorSearch = new Lazy<IslandFactory>(() => FloorSearch.Prepare(task, objective));
        return (index, meter) =>
        {
            double evaluations = task.Budget.EvaluationLimit ?? task.Islands * meter.EvaluationsInTime(secondsEach);

            // The other searches add up weighted distances, so they cannot weigh risk.
            OpenFloorPlan plan = risk is null ? OpenFloorPlan.For(problem, evaluations) : OpenFloorPlan.EvolutionAlone;
            if (plan.EvolutionShare == 0)
            {
                return floorSearch.Value(index, meter);
            }

            var schedule = new EvolutionSchedule(problem.Departments.Count, evaluations, task.Islands, plan.EvolutionShare);
            var evolution = new EvolutionIsland(landscape.Value, objective, schedule, Rng.For(task.Seed, Name, index), meter);
            return plan.EvolutionShare == 1 ? evolution : new TwoPhaseIsland(evolution, plan.SizesElite
                ? new RefiningIsland(evolution, floor.Value, objective, Rng.For(task.Seed, "refine", index), meter)
                : floorSearch.Value(index, meter));
        };
    }
}
