using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Auto.OpenFloor;

/// <summary>The specialist of <c>auto</c> for an open floor and departments that may change shape.</summary>
internal sealed class OpenFloorMethod : ISearchMethod
{
    // For each department: a few seconds for a usual plant. More buys a larger population and longer coolings.
    private const long DefaultEvaluationsEach = 250_000;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Populations in the ring.");

    private static readonly RealFloorMethod FreeBoxes = new();

    public string Name => "evolution";

    public string Summary => "Breeds and anneals slicing trees, then sizes the best exactly and searches on.";

    public int Revision => 1 + FreeBoxes.Revision;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. SlicingLandscape.Settings];

    public string? Objection(Problem problem, MethodSettings settings) => SlicingLandscape.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(DefaultEvaluationsEach * problem.Departments.Count);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var objective = WeightedObjective.For(task);
        CentreCost? risk = RiskObjective.For(task);
        var landscape = new SlicingLandscape(problem, objective.Pairs, risk);
        double secondsEach = new AnnealingPace(landscape.Model).Seconds(objective.Pairs.Length);
        var floor = new Lazy<FloorModel>(() => new FloorModel(problem, objective.Pairs));
        var freeBoxes = new Lazy<IslandFactory>(() => FreeBoxes.Prepare(task, objective));
        return (index, meter) =>
        {
            double evaluations = task.Budget.EvaluationLimit ?? task.Islands * meter.EvaluationsInTime(secondsEach);

            // Exact sizing is linear programming, which cannot weigh risk.
            SecondPhase secondPhase = risk is null ? SecondPhase.For(problem, evaluations) : SecondPhase.None;
            var schedule = new EvolutionSchedule(problem.Departments.Count, evaluations, task.Islands, 1 - secondPhase.Share);
            var evolution = new EvolutionIsland(landscape, objective, schedule, Rng.For(task.Seed, Name, index), meter);
            return secondPhase.Kind switch
            {
                SecondPhaseKind.Refinement => new TwoPhaseIsland(
                    evolution, new RefiningIsland(evolution, floor.Value, objective, Rng.For(task.Seed, "refine", index), meter)),
                SecondPhaseKind.FreeBoxes => new TwoPhaseIsland(evolution, freeBoxes.Value(index, meter)),
                _ => evolution,
            };
        };
    }
}
