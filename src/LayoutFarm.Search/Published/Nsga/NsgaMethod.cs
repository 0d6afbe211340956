using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.IslandGa;

namespace LayoutFarm.Search.Published.Nsga;

/// <summary>NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), on assignments or on slicing trees.</summary>
/// <param name="objectives">Their names.</param>
internal sealed class NsgaMethod(IReadOnlyList<string> objectives) : ISearchMethod
{
    public static readonly Setting<int> PopulationSize = Setting.Whole("population", 100, 4, 10_000, "Chromosomes.");

    public static readonly Setting<double> CrossoverRate =
        Setting.Number("crossoverRate", 0.9, 0, 1, "The share of the offspring that have two parents.");

    public static readonly Setting<double> MutationRate =
        Setting.Number("mutationRate", 0.5, 0, 1, "The share of the offspring that are mutated.");

    // The paper's 250 are too few for a layout.
    private const int UsualGenerations = 2500;

    public string Name => "nsga-ii";

    public string Summary => "Non-dominated sorting genetic algorithm, on assignments or slicing trees (Deb and others).";

    public int Revision => Math.Max(Revisions.Nsga, RouteTable.Boxes.Revision);

    public IReadOnlyList<Setting> Settings { get; } = [PopulationSize, CrossoverRate, MutationRate, WeightedObjective.Scale];

    public string? Objection(Problem problem, MethodSettings settings) =>
        (PoolStage.Takes(problem) ? null : problem.Unsupported(Features.Closeness | Features.Current))
        ?? WeightedObjective.Objection(problem, settings);

    public int RevisionOf(SearchTask task) => task.Problem.Uses(Features.Current) ? Revision : Revisions.Nsga;

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations((long)UsualGenerations * settings.Get(PopulationSize));

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task) => (_, meter) =>
    {
        Problem problem = task.Problem;
        var rng = Rng.For(task.Seed, Name);
        IGenome genome = PoolStage.Takes(problem)
            ? new AssignmentGenome(new(problem), rng)
            : new SlicingGenome(
                Plant.Of(problem), new(problem, new SlicingFloor(problem, all => all), StayPut.Find(problem)), rng);
        return new NsgaIsland(new(problem, objectives, task.Settings), genome, task.Settings, rng, meter);
    };
}
