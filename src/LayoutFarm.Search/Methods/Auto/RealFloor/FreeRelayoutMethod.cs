using LayoutFarm.LifeCycle;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>Where moving costs nothing, a re-layout is a fresh solve, unless that fails to beat staying put.</summary>
/// <param name="fresh">Takes the problem without its current layout.</param>
internal sealed class FreeRelayoutMethod(ISearchMethod fresh) : ISearchMethod
{
    // A saving within the rounding of a search's own kernel is no reason to move.
    private const double LeastSaving = 1e-6;

    private static readonly int OwnRevision = Math.Max(Revisions.FreeRelayout, Revisions.StayPut);

    public string Name => "free-moves";

    public string Summary => "Solves afresh, and keeps today's layout unless that is better.";

    public int Revision => Math.Max(OwnRevision, fresh.Revision);

    public IReadOnlyList<Setting> Settings { get; } = new RealFloorMethod().Settings;

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Uses(Features.Current) && Moves.Cheapest(problem) is null
            ? fresh.Objection(Afresh(problem), settings)
            : "it needs a current layout without move costs";

    public int RevisionOf(SearchTask task) =>
        Math.Max(OwnRevision, fresh.RevisionOf(task with { Problem = Afresh(task.Problem) }));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => fresh.DefaultBudget(Afresh(problem), settings);

    public int IslandCount(Problem problem, MethodSettings settings) => fresh.IslandCount(Afresh(problem), settings);

    public IslandFactory Prepare(SearchTask task)
    {
        IslandFactory create = fresh.Prepare(task with { Problem = Afresh(task.Problem) });
        var objective = WeightedObjective.For(task);
        var staying = new Incumbent(new FloorModel(task.Problem, objective.Pairs));
        if (StayPut.Find(task.Problem) is { } layout)
        {
            staying.Consider(layout);
        }

        return (index, meter) => new Island(create(index, meter), staying, objective, LifeCycleCost.Periods(task.Problem));
    }

    private static Problem Afresh(Problem problem) => problem with { Current = [] };

    private sealed class Island(IIsland fresh, Incumbent staying, WeightedObjective objective, double periods) : IIsland
    {
        public bool Finished => fresh.Finished;

        public double BestObjective => OverLife(fresh.BestObjective);

        public double LiveObjective => OverLife(fresh.LiveObjective);

        public byte[] RunEpoch(byte[] migrants) => fresh.RunEpoch(migrants);

        public Layout BestLayout() =>
            staying.Layout is { } today && staying.Objective <= fresh.BestObjective + LeastSaving * Math.Abs(staying.Objective)
                ? today
                : fresh.BestLayout();

        public IReadOnlyList<Response> Responses() => objective.Responses(BestLayout());

        public void Save(BinaryWriter writer) => fresh.Save(writer);

        public void Restore(BinaryReader reader) => fresh.Restore(reader);

        private double OverLife(double found) =>
            Math.Min(found, staying.Objective) is var least && double.IsFinite(least) ? least * periods : least;
    }
}
