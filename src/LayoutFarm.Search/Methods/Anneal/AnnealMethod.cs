using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Objectives;
using LayoutFarm.Search.Costs.Risk;
using LayoutFarm.Search.Slicing.Annealing;

namespace LayoutFarm.Search.Methods.Anneal;

/// <summary>Simulated annealing of slicing trees, with restarts.</summary>
internal sealed class AnnealMethod : ISearchMethod
{
    // For each department: a few seconds for a usual plant.
    private const long DefaultEvaluationsEach = 200_000;

    // Evaluations over the cube of the departments. A longer cooling ends lower, and leaves fewer restarts.
    private const long CoolingLengthPerCube = 100;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Independent chains.");

    private static readonly Setting<double> Hot = Setting.Number(
        "hot", Heat.Molten.Temperature, 1e-6, 1000, "The first temperature; 1 lets a typical department stray by one place.");

    private static readonly Setting<double> Cold = Setting.Number(
        "cold", Heat.Frozen.Temperature, 1e-6, 1000, "The last temperature.");

    private static readonly OptionalSetting<int> CoolingLength = Setting.Whole(
        "coolingLength", 1, 1, int.MaxValue, "Evaluations in one cooling; auto is 100 times the departments cubed.").Or("auto");

    public string Name => "anneal";

    public string Summary => "Simulated annealing on slicing trees, with restarts.";

    public int Revision => Revisions.Anneal;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, Hot, Cold, CoolingLength, .. SlicingLandscape.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        SlicingLandscape.Objection(problem, settings) ?? (settings.Get(Cold) > settings.Get(Hot) ? "cold is above hot" : null);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(DefaultEvaluationsEach * problem.Departments.Count);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var objective = WeightedObjective.For(task);
        var landscape = new SlicingLandscape(task.Problem, objective.Pairs, RiskObjective.For(task));
        long count = task.Problem.Departments.Count;
        var cooling = new CoolingSchedule(
            Heat.Molten with { Temperature = task.Settings.Get(Hot) },
            Heat.Frozen with { Temperature = task.Settings.Get(Cold) },
            task.Settings.Get(CoolingLength, (int)Math.Min(CoolingLengthPerCube * count * count * count, int.MaxValue)),
            EndsBy: 1);
        return (index, meter) => new AnnealIsland(landscape, objective, cooling, Rng.For(task.Seed, Name, index), meter);
    }
}
