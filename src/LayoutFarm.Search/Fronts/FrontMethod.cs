using LayoutFarm.Numerics;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Fronts.Assignments;
using LayoutFarm.Search.Fronts.Floors;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Fronts;

/// <summary><c>auto</c> when it is asked for the front of two or three objectives.</summary>
/// <param name="objectives">Their names.</param>
internal sealed class FrontMethod(IReadOnlyList<string> objectives) : ISearchMethod
{
    // An assignment's default work, for the cube of the locations and within bounds. A larger front has more members, and each
    // takes longer.
    private const double WorkPerCube = 1e5, LeastWork = 2e8, MostWork = 1e10;

    // Any other floor gets so many times the work of one objective.
    private const double WorkOfFront = 3;

    private static readonly AutoMethod Auto = new();
    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches of different parts of the front.");

    public string Name => AutoMethod.CatalogName;

    public string Summary => "The strongest search for the front, on any floor. It needs no settings.";

    public int Revision => Math.Max(Auto.Revision, Revisions.Fronts);

    public IReadOnlyList<Setting> Settings { get; } = [Islands, WeightedObjective.Scale];

    /// <summary>The evaluations that a search of one objective gets by default, so many times.</summary>
    public static Budget TimesUsual(Problem problem, double times) =>
        Budget.Evaluations((long)(times * Auto.DefaultBudget(problem, MethodSettings.Defaults).EvaluationLimit!.Value));

    public string? RouteOf(SearchTask task) => "front";

    public string? Objection(Problem problem, MethodSettings settings) => Auto.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        if (!PoolStage.Takes(problem))
        {
            return TimesUsual(problem, WorkOfFront);
        }

        double count = new LocationSet(problem).Count;
        double work = Math.Clamp(WorkPerCube * count * count * count, LeastWork, MostWork);
        return Budget.Evaluations((long)(work / WorkMeter.InEvaluation(problem)));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Problem problem = task.Problem;
        var set = new ObjectiveSet(problem, objectives, task.Settings);
        if (PoolStage.Takes(problem) && set.Linear is { } criteria)
        {
            var locations = new LocationSet(problem);
            CostTerms<double>[] costs = [.. criteria.Select(criterion =>
                new CostTerms<double>(new QuadraticCost((locations.Matrix(criterion.Legs), locations.Distances))))];
            return (index, meter) => new FrontIsland(locations, costs, (index, task.Islands), RngOf(index), new(problem, meter));
        }

        Layout? staying = StayPut.Find(problem);
        double usual = (double)TimesUsual(problem, 1).EvaluationLimit!.Value * WorkMeter.InEvaluation(problem);
        return (index, meter) =>
            new SeriesIsland(new ArchiveCampaign(set, staying, (index, task.Islands), usual), RngOf(index), meter);

        Rng RngOf(int index) => Rng.For(task.Seed, "front", index);
    }
}
