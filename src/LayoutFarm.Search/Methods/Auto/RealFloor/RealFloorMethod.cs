using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Sketching;
using LayoutFarm.Search.Sizing.Boxes;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>The specialist of <c>auto</c> for real floors and for running plants. Its objective is the total cost.</summary>
internal sealed class RealFloorMethod : ISearchMethod
{
    private const Features RealFloor = Features.Obstacles | Features.Fixed | Features.Rigid;

    // With less than this share of the floor free, overlaps are hard to clear, so slicing trees draw every other sketch.
    private const double Roomy = 0.04;

    // They go first unless the mean move cost is above this, in the units of a FloorModel, since they move everything.
    private const double Slight = 0.005;

    // For each department. It is twice an open floor's, since a round must sketch before it can refine.
    private const long DefaultEvaluationsEach = 500_000;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that share their best layouts.");

    public string Name => "floor";

    public string Summary => "Anneals boxes that may overlap, then sizes them exactly and searches on.";

    public int Revision => 2;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. WeightedObjective.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(RealFloor | Features.Current | Features.Closeness) ?? WeightedObjective.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(DefaultEvaluationsEach * problem.Departments.Count);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task) => Prepare(task, WeightedObjective.For(task));

    public IslandFactory Prepare(SearchTask task, WeightedObjective objective)
    {
        Problem problem = task.Problem;
        FloorModel floor = FloorOf(problem, objective);
        bool tight = !problem.Uses(RealFloor) && problem.DepartmentArea > (1 - Roomy) * problem.Site.Area;
        SlicingLandscape? landscape = tight ? new SlicingLandscape(problem, objective.Pairs) : null;
        var staying = new Lazy<RectangleLayout?>(() => StayPut.Find(problem));
        return (index, meter) =>
        {
            Rng rng = Rng.For(task.Seed, Name, index);
            ISketcher overlapping = new OverlapAnnealer(floor, rng);
            ISketcher[] sketchers = landscape is null ? [overlapping]
                : floor.Charges.Sum() > Slight * floor.Count ? [overlapping, new SlicingSketcher(floor, landscape, rng)]
                : [new SlicingSketcher(floor, landscape, rng), overlapping];
            return new RealFloorIsland(floor, sketchers, staying, objective, rng, meter);
        };
    }

    // Distances are weighed over the periods that they are paid for.
    private static FloorModel FloorOf(Problem problem, WeightedObjective objective)
    {
        double periods = problem.Uses(Features.Current) ? LifeCycleCost.Periods(problem) : 1;
        return new FloorModel(
            problem, PairWeight.Merge(objective.Pairs.Select(pair => pair with { Weight = pair.Weight * periods })));
    }
}
