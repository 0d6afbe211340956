using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Methods.Auto.RealFloor;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.Rows;

/// <summary>
/// The specialist of <c>auto</c> for departments that must stand in one line, or can as strips across the site.
/// </summary>
/// <param name="general">Goes on where departments could also stand abreast, or something breaks the row.</param>
internal sealed class RowMethod(ISearchMethod general) : ISearchMethod
{
    // The share of the budget for the order, where that is not all there is to a layout.
    private const double OrderShare = 0.1;

    // For each department. An order needs far less than a floor.
    private const long DefaultEvaluationsEach = 50_000;

    private const double Rounding = 1e-6;

    public string Name => "row";

    public string Summary => "Searches the order of a single row.";

    public int Revision => Math.Max(Revisions.Row, general.Revision);

    public IReadOnlyList<Setting> Settings { get; } = new RealFloorMethod().Settings;

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(Features.Obstacles | Features.Fixed | Features.Rigid | Features.Closeness | Features.Start)
        ?? (Row(problem) is not null ? general.Objection(problem, settings) : "its departments need not stand in a row");

    public int RevisionOf(SearchTask task) =>
        Row(task.Problem)!.IsStrict ? Revisions.Row : Math.Max(Revisions.Row, general.RevisionOf(task));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => Row(problem)!.IsStrict
        ? WorkMeter.DefaultBudget(problem, DefaultEvaluationsEach)
        : general.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => general.IslandCount(problem, settings);

    public IslandFactory Prepare(SearchTask task)
    {
        var objective = WeightedObjective.For(task);
        var floor = new FloorModel(task.Problem, objective.Pairs);
        RowModel row = RowModel.For(floor)!;
        IslandFactory? second = row.IsStrict ? null : general.Prepare(task);
        double end = row.IsStrict ? 1 : OrderShare;
        return (index, meter) =>
        {
            var island = new RowIsland(floor, row, objective, end, Rng.For(task.Seed, Name, index), meter);
            return second is null ? island : new TwoPhaseIsland(island, second(index, meter.Between(OrderShare, 1)));
        };
    }

    // Most problems are ruled out by the sum alone, which is far quicker than a model of the floor.
    private static RowModel? Row(Problem problem) =>
        problem.Departments.Sum(one => one.Fixed is null ? one.NarrowestSide : 0) > (1 + Rounding) * problem.Site.LongSide
            ? null
            : RowModel.For(new FloorModel(problem, []));
}
