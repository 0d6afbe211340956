using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>The genetic algorithm of OroojlooyJadid and Firouz, sections 3.1 and 3.2.</summary>
internal sealed class IslandGaMethod : ISearchMethod
{
    public static readonly Setting<int> Islands = Setting.Islands(4, "Populations in the ring.");

    public static readonly Setting<int> PopulationSize = Setting.Whole(
        "population", 70, 2, 10_000, "Chromosomes on each island.");

    public static readonly Setting<int> Generations = Setting.Limit(
        "generations", 1000, 1_000_000_000, "The most generations.");

    public static readonly Setting<int> StallGenerations = Setting.Limit(
        "stallGenerations", 300, 1_000_000_000, "An island stops after this many generations without a better layout.");

    public static readonly Setting<double> SeededShare = Setting.Number(
        "seededShare", 1, 0, 1, "The share of the first generation in which the two heaviest flows join neighbours.");

    public static readonly Setting<int> Tournament = Setting.Whole(
        "tournament", 1, 1, 100, "A parent is the best of this many chromosomes drawn at random.");

    public static readonly Setting<double> TwoPointShare = Setting.Number(
        "twoPointShare", 0.5, 0, 1, "The share of crossovers that cut at two points instead of one.");

    // The paper's margin is 2. Its crossovers keep what both parents share, so the seeded ends could then never change,
    // and the layouts that it reports would be out of reach.
    public static readonly Setting<int> MutationMargin = Setting.Whole(
        "mutationMargin", 0, 0, Limits.Departments, "Departments at each end of the sequence that mutation leaves in place.");

    public static readonly Setting<int> MigrationInterval = Setting.Whole(
        "migrationInterval", 1, 1, 1000, "Generations from one migration to the next.");

    public static readonly Setting<int> ImprovementWindow = Setting.Whole(
        "improvementWindow", 5, 1, 1000, "The generations whose mean improvement selects the operators' shares.");

    public static readonly Setting<double[]> ImprovementSteps = Setting.Numbers(
        "improvementSteps", [1, 2, 4, 6, 8], 0, 100,
        "Improvements in percent that select the third share, the fourth and so on.");

    public static readonly Setting<double[]> CrossoverShares = Setting.Numbers(
        "crossoverShares", [0.61, 0.67, 0.77, 0.80, 0.87, 0.89, 0.92], 0, 1,
        "Offspring by crossover, from no improvement upward.");

    public static readonly Setting<double[]> MutationShares = Setting.Numbers(
        "mutationShares", [0.31, 0.27, 0.19, 0.15, 0.10, 0.08, 0.05], 0, 1, "Offspring by mutation, from no improvement upward.");

    public static readonly Setting<double[]> MigrationShares = Setting.Numbers(
        "migrationShares", [0.08, 0.06, 0.04, 0.05, 0.03, 0.03, 0.02], 0, 1,
        "Offspring by migration, from no improvement upward.");

    private static readonly OptionalSetting<int> Fillers = Setting.Whole(
        "fillers", 0, 0, 1000,
        "Empty blocks that share the free floor; auto makes them about as large as a department.").Or("auto");

    public string Name => "island-ga";

    public string Summary => "Genetic algorithm on slicing trees, with populations in a ring (OroojlooyJadid and Firouz).";

    public int Revision => Math.Max(RouteTable.Boxes.Revision, Revisions.RatingsAgainstMoves);

    public IReadOnlyList<Setting> Settings { get; } =
    [
        Islands, PopulationSize, Generations, StallGenerations, SeededShare, Tournament, TwoPointShare, MutationMargin,
        MigrationInterval, ImprovementWindow, ImprovementSteps, CrossoverShares, MutationShares, MigrationShares, Fillers,
        .. MigrationPolicy.Settings, .. WeightedObjective.Settings,
    ];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(Features.Closeness | Features.Current)
        ?? WeightedObjective.Objection(problem, settings)
        ?? new OperatorShares(settings).Fault;

    public int RevisionOf(SearchTask task) =>
        !task.Problem.Uses(Features.Current) ? Revisions.IslandGa
        : Math.Max(Revisions.IslandGaRelayout, Math.Max(StayPut.RevisionOf(task.Problem), WeightedObjective.RevisionOf(task)));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations((settings.Get(Generations) + 1L) * settings.Get(PopulationSize) * settings.Get(Islands));

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var objective = WeightedObjective.For(task);
        CentreCost cost = PairCost.For(task.Problem, objective.Pairs);
        var floor = new SlicingFloor(task.Problem, suggested => task.Settings.Get(Fillers, suggested));
        RectangleLayout? staying = StayPut.Find(task.Problem);
        var space = new SlicingSpace(task.Problem, floor, staying);
        return (index, meter) =>
        {
            var search = new SlicingIsland(task, space, objective, cost, Rng.For(task.Seed, Name, index), meter);
            return staying is null ? search : new StayPutIsland(search, staying, task.Problem, objective);
        };
    }
}
