using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Slicing.Chains;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;

namespace LayoutFarm.Search.Anneal;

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

    public int Revision => Revisions.RiskPricing;

    public IReadOnlyList<Setting> Settings { get; } =
        [Islands, Hot, Cold, CoolingLength, .. WeightedObjective.Settings, .. RiskObjective.Settings];

    public string? Objection(Problem problem, MethodSettings settings) =>
        problem.Unsupported(Features.Closeness)
        ?? WeightedObjective.Objection(problem, settings)
        ?? (settings.Get(Cold) > settings.Get(Hot) ? "cold is above hot" : null);

    public int RevisionOf(SearchTask task) => RiskObjective.IsChosen(task.Settings) && task.Problem.ChangeTime.Sd > 0
        ? Revisions.RiskPricing
        : Math.Max(Revisions.Anneal, RiskObjective.RevisionOf(task));

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(DefaultEvaluationsEach * problem.Departments.Count);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        var plant = Plant.Of(task, WeightedObjective.For(task));
        long count = task.Problem.Departments.Count;
        int length = task.Settings.Get(CoolingLength, (int)Math.Min(CoolingLengthPerCube * count * count * count, int.MaxValue));
        Heat first = Heat.Molten with { Temperature = task.Settings.Get(Hot) };
        Heat last = Heat.Frozen with { Temperature = task.Settings.Get(Cold) };
        return (index, meter) =>
        {
            var rng = Rng.For(task.Seed, Name, index);
            var work = new WorkMeter(task.Problem, meter);
            var chain = new SlicingChain(SlicingLandscape.Of(plant), rng, meter, work.PerEvaluation) { Heats = (first, last) };
            return new AnnealIsland(plant, chain, length, rng, work);
        };
    }
}
