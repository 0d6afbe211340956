using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;

namespace LayoutFarm.Search.Methods.Auto.Rounding;

/// <summary>
/// The specialist of <c>auto</c> for round dimensions without aisles: it solves a padded problem, and rounds that.
/// </summary>
/// <param name="exact">Takes the padded problem.</param>
internal sealed class RoundingMethod(ISearchMethod exact) : ISearchMethod
{
    private const Features Supported =
        Features.Snap | Features.Obstacles | Features.Fixed | Features.Rigid | Features.Closeness | Features.Start;

    public string Name => "rounding";

    public string Summary => "Lays out departments that are a little too large, and rounds their edges.";

    public int Revision => Math.Max(Revisions.Rounding, exact.Revision);

    public IReadOnlyList<Setting> Settings => exact.Settings;

    public string? Objection(Problem problem, MethodSettings settings) => problem.Snap == 0 ? "nothing is to be rounded"
        : problem.Unsupported(Supported)
        ?? (new PaddedProblem(problem) is { Fits: true } padded
            ? exact.Objection(padded.Problem, settings)
            : "the floor is too full");

    public int RevisionOf(SearchTask task) =>
        Math.Max(Revisions.Rounding, exact.RevisionOf(task with { Problem = new PaddedProblem(task.Problem).Problem }));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        exact.DefaultBudget(new PaddedProblem(problem).Problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) =>
        exact.IslandCount(new PaddedProblem(problem).Problem, settings);

    public IslandFactory Prepare(SearchTask task)
    {
        var padded = new PaddedProblem(task.Problem);
        IslandFactory create = exact.Prepare(task with { Problem = padded.Problem });
        var objective = WeightedObjective.For(task);
        return (index, meter) => new Island(create(index, meter), padded, objective);
    }

    private sealed class Island(IIsland search, PaddedProblem padded, WeightedObjective objective) : IIsland
    {
        public bool Finished => search.Finished;

        public double BestObjective => search.BestObjective;

        public double LiveObjective => search.LiveObjective;

        public byte[] RunEpoch(byte[] migrants) => search.RunEpoch(migrants);

        public Layout BestLayout() => padded.Rounded((RectangleLayout)search.BestLayout());

        public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

        public void Save(BinaryWriter writer) => search.Save(writer);

        public void Restore(BinaryReader reader) => search.Restore(reader);
    }
}
