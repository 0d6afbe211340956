using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>
/// The annealing of a given plan by exchanges of <see cref="InterchangeableDepartments"/>, as a step of <see cref="PlanMethod"/>.
/// </summary>
internal sealed class SwapMethod(PlanLayout start) : ISearchMethod
{
    public string Name => "swap";

    public string Summary => "Exchanges departments of one size over runs of periods.";

    public int Revision => Revisions.Swap;

    public IReadOnlyList<Setting> Settings => [];

    public string? Objection(Problem problem, MethodSettings settings) => null;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => throw new NotSupportedException();

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task) =>
        (_, meter) => new SwapIsland(new SwapPlan(task.Problem, start), Rng.For(task.Seed, Name), meter);
}
