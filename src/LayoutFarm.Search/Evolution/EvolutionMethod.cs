using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Objectives;
using LayoutFarm.Search.Refinement;
using LayoutFarm.Search.Risk;

namespace LayoutFarm.Search.Evolution;

/// <summary>The specialist of <c>auto</c> for an open floor and departments that may change shape.</summary>
internal sealed class EvolutionMethod : ISearchMethod
{
    // For each department: a few seconds for a usual plant. More buys a larger population and longer coolings.
    private const long DefaultEvaluationsEach = 250_000;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Populations in the ring.");

    private static readonly FloorMethod FreeBoxes = new();

    public string Name => "evolution";

    public string Summary => "Breeds and anneals slicing trees, then sizes the best exactly and searches on.";

    public int Revision => 1 + FreeBoxes.Revision;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, .. Landscape.Settings];

    public string? Objection(Problem problem, MethodSettings settings) => Landscape.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) =>
        Budget.Evaluations(DefaultEvaluationsEach * problem.Departments.Count);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var objective = WeightedObjective.For(task);
        CentreCost? risk = RiskObjective.For(task);
        var landscape = new Landscape(problem, objective.Pairs, risk);
        double secondsEach = new Pace(landscape.Model).Seconds(objective.Pairs.Length);
        var floor = new Lazy<Floor>(() => new Floor(problem, objective.Pairs));
        var freeBoxes = new Lazy<IslandFactory>(() => FreeBoxes.Prepare(task, objective));
        return (index, meter) =>
        {
            double evaluations = task.Budget.EvaluationLimit ?? task.Islands * meter.EvaluationsInTime(secondsEach);

            // Exact sizing is linear programming, which cannot weigh risk.
            Sequel sequel = risk is null ? Sequel.For(problem, evaluations) : Sequel.None;
            var course = new Course(problem.Departments.Count, evaluations, task.Islands, 1 - sequel.Share);
            var evolution = new EvolutionIsland(landscape, objective, course, Rng.For(task.Seed, Name, index), meter);
            return sequel.Kind switch
            {
                SequelKind.Refinement => new Relay(
                    evolution, new RefiningIsland(evolution, floor.Value, objective, Rng.For(task.Seed, "refine", index), meter)),
                SequelKind.FreeBoxes => new Relay(evolution, freeBoxes.Value(index, meter)),
                _ => evolution,
            };
        };
    }
}
