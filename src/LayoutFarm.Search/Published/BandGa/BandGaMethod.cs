using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Published.SpaceFilling;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>The genetic algorithm of Wang, Hu and Ku. The defaults are those of their case of 20 departments.</summary>
internal sealed class BandGaMethod : ISearchMethod
{
    public static readonly Setting<int> Islands = Setting.Islands(1, "Populations in the ring.");

    public static readonly Setting<int> PopulationSize = Setting.Whole(
        "population", 1000, 2, 10_000, "Chromosomes on each island.");

    public static readonly Setting<int> Generations = Setting.Limit(
        "generations", 1000, 1_000_000_000, "The most generations.");

    public static readonly Setting<double> ReproductionRate = Setting.Number(
        "reproductionRate", 0.2, 0, 0.5, "The share of the best chromosomes that are copied over the worst.");

    public static readonly Setting<double> CrossoverRate = Setting.Number(
        "crossoverRate", 0.2, 0, 1, "The share of the chromosomes that are crossed.");

    public static readonly Setting<double> MutationRate = Setting.Number(
        "mutationRate", 0.02, 0, 1, "The share of all genes that mutate, each making one offspring.");

    public static readonly Setting<double> MigrationRate = Setting.Number(
        "migrationRate", 0.002, 0, 0.1, "The share of the best chromosomes that are copied to the next island.");

    public static readonly OptionalSetting<Site[]> Sites = Setting.Sites(
        "sites", "Candidate sites for the search to choose among. Each must fit on the problem's site.").Or("fixed");

    public static readonly OptionalSetting<SweepDirection> Direction = Setting.Choice(
        "direction", SweepDirection.Horizontal, "Which way the bands run; with auto the search chooses.").Or("auto");

    public static readonly OptionalSetting<int> BandWidth = Setting.Whole(
        "bandWidth", 1, 1, 1_000_000, "The cells across a band; with auto the search chooses.").Or("auto");

    public static readonly Setting<BandObjective> Objective = Setting.Choice(
        "objective", BandObjective.Tlc,
        "The total layout cost, which counts shapes and blank floor, or the material flow cost alone.");

    private const long MostGenes = 50_000_000;

    public string Name => "band-ga";

    public string Summary => "Genetic algorithm on bands of cells that sweep the site (Wang, Hu and Ku).";

    public int Revision => Revisions.BandGa;

    public bool IgnoresShapeLimits => true;

    public IReadOnlyList<Setting> Settings { get; } =
    [
        Objective, PopulationSize, Generations, ReproductionRate, CrossoverRate, MutationRate, Sites, Direction, BandWidth,
        Islands, MigrationRate, .. MigrationPolicy.Settings, CellAllocation.CellSize, .. WeightedObjective.Settings,
    ];

    public string? Objection(Problem problem, MethodSettings settings)
    {
        var counts = new OffspringCounts(problem, settings);
        return CellAllocation.Objection(problem, settings)
            ?? WeightedObjective.Objection(problem, settings)
            ?? new BandAlleles(problem, settings).Fault
            ?? (counts.Offspring == 0 ? "crossoverRate and mutationRate cannot both be 0"
                : (long)counts.Capacity * problem.Departments.Count * settings.Get(Islands) > MostGenes
                    ? "a generation would not fit in memory; lower population or mutationRate"
                : null);
    }

    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        var counts = new OffspringCounts(problem, settings);
        return Budget.Evaluations((counts.Size + (long)settings.Get(Generations) * counts.Offspring) * settings.Get(Islands));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var choices = new BandAlleles(task.Problem, task.Settings);
        var decoder = new BandDecoder(choices, WeightedObjective.For(task), task.Settings.Get(Objective));
        return (index, meter) => new BandIsland(task, choices, decoder, Rng.For(task.Seed, Name, index), meter);
    }
}
