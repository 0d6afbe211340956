using LayoutFarm.Numerics;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Alternatives;

/// <summary>One of several good layouts.</summary>
/// <param name="Layout">It has passed the evaluator.</param>
/// <param name="Responses">Its figures of closeness.</param>
/// <param name="Difference">From the first, as in <see cref="Likeness.Difference"/>.</param>
/// <param name="Shifts">How, with the most telling first.</param>
internal sealed record Alternative(
    Layout Layout, IReadOnlyList<Response> Responses, double Difference, IEnumerable<Shift> Shifts);

/// <summary><c>auto</c> when it is asked for several good layouts that really differ.</summary>
/// <param name="wanted">How many.</param>
internal sealed class AlternativesMethod(int wanted) : ISearchMethod
{
    public const int MostWanted = 50;

    // So many times the work of one layout, of which the first search has a good part.
    private const double WorkOfAll = 3;

    private static readonly AutoMethod Auto = new();
    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches that share what they find.");

    private static readonly Setting<double> LeastDifference = Setting.Number(
        "difference", 15, 0.1, 100, "The least by which the distances between departments differ on average, in per cent.");

    public string Name => AutoMethod.CatalogName;

    public string Summary => "Good layouts that really differ.";

    public int Revision => Auto.Revision;

    public IReadOnlyList<Setting> Settings { get; } =
        [Islands, LeastDifference, .. WeightedObjective.Settings, .. RiskObjective.Settings];

    public string? RouteOf(SearchTask task) => "alternatives";

    public string? Objection(Problem problem, MethodSettings settings) => Auto.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings) => FrontMethod.TimesUsual(problem, WorkOfAll);

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    public IslandFactory Prepare(SearchTask task)
    {
        Plant plant = PlantOf(task);
        Layout? staying = StayPut.Find(task.Problem);
        return (index, meter) => new SeriesIsland(
            new AlternativesCampaign(plant, staying, wanted, DifferenceOf(task)),
            Rng.For(task.Seed, "alternatives", index), meter);
    }

    /// <summary>The best layout of a ring, and then each next best that is unlike all before it. There may be too few.</summary>
    public Alternative[] Choose(SearchTask task, IEnumerable<IslandOutcome> islands)
    {
        Plant plant = PlantOf(task);
        var likeness = new Likeness(plant);
        var niches = new Niches<Layout>(wanted, DifferenceOf(task));
        foreach (Layout layout in islands.OrderBy(island => island.Index).SelectMany(island => island.Finds)
            .Where(layout => Evaluator.Evaluate(task.Problem, layout).Feasible).OrderBy(plant.Objective))
        {
            niches.Add(layout, plant.Objective(layout), likeness.Profile(layout));
        }

        Layout[] chosen = [.. niches.Items.OrderBy(plant.Objective)];
        double[][] profiles = [.. chosen.Select(likeness.Profile)];
        return [.. chosen.Zip(profiles, (layout, own) => new Alternative(
            layout, plant.Weighting!.Responses(layout), Likeness.Difference(profiles[0], own),
            likeness.Shifts(profiles[0], own)))];
    }

    private static Plant PlantOf(SearchTask task) => Plant.Of(task, AutoMethod.WeightingOf(task));

    private static double DifferenceOf(SearchTask task) => task.Settings.Get(LeastDifference) / 100;
}
