using LayoutFarm.Numerics;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts.Floors;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Fronts;

/// <summary>The method that runs a <see cref="SweepCampaign"/>.</summary>
/// <param name="objectives">Their names.</param>
internal sealed class SweepMethod(IReadOnlyList<string> objectives) : ISearchMethod
{
    private static readonly Setting<int> Points = Setting.Whole("points", 21, 3, 1000, "The weights, which share the budget.");

    private readonly FrontMethod _auto = new(objectives);

    public string Name => "sweep";

    public string Summary => "A search by auto for each of some evenly spaced weights. It finds no hollow of a front.";

    public int Revision => _auto.Revision;

    public IReadOnlyList<Setting> Settings { get; } = [Points, WeightedObjective.Scale];

    public string? Objection(Problem problem, MethodSettings settings) => _auto.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => _auto.DefaultBudget(problem, settings);

    public int IslandCount(Problem problem, MethodSettings settings) => 1;

    public IslandFactory Prepare(SearchTask task)
    {
        var set = new ObjectiveSet(task.Problem, objectives, task.Settings);
        Layout? staying = StayPut.Find(task.Problem);
        return (_, meter) =>
            new SeriesIsland(new SweepCampaign(set, staying, task.Settings.Get(Points)), Rng.For(task.Seed, Name), meter);
    }
}
