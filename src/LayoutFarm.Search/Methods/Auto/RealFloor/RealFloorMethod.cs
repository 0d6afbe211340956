using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>
/// The specialist of <c>auto</c> for real floors and running plants, and for most open floors. It minimises the total cost.
/// </summary>
internal sealed class RealFloorMethod : ISearchMethod
{
    private const Features RealFloor = Features.Obstacles | Features.Fixed | Features.Rigid;

    // For each department. It is twice an open floor's, since a round must sketch before it can refine.
    private const long DefaultEvaluationsEach = 500_000;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that share their best layouts.");

    public string Name => "floor";

    public string Summary => "Anneals boxes that may overlap, then makes a layout of them and searches on.";

    public int Revision => Math.Max(Revisions.RealFloor, Revisions.StayPut);

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. WeightedObjective.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(RealFloor | Features.Current | Features.Closeness | Features.Start)
        ?? WeightedObjective.Objection(problem, settings);

    public int RevisionOf(SearchTask task) => task.Problem.Uses(Features.Current) ? Revision : Revisions.RealFloor;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        WorkMeter.DefaultBudget(problem, DefaultEvaluationsEach);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task) => Prepare(task, WeightedObjective.For(task));

    public IslandFactory Prepare(SearchTask task, WeightedObjective objective)
    {
        Problem problem = task.Problem;
        FloorModel floor = FloorOf(problem, objective);
        var staying = new Lazy<RectangleLayout?>(() => StayPut.Find(problem));
        return (index, meter) =>
            new RealFloorIsland(FloorStages.For(floor, Rng.For(task.Seed, Name, index)), staying, objective, meter);
    }

    private static FloorModel FloorOf(Problem problem, WeightedObjective objective)
    {
        double periods = LifeCycleCost.DistanceWeight(problem);
        return new FloorModel(
            problem, PairWeight.Merge(objective.Pairs.Select(pair => pair with { Weight = pair.Weight * periods })));
    }
}
