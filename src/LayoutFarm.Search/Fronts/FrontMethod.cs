using LayoutFarm.Numerics;
using LayoutFarm.Search.Auto;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Fronts;

/// <summary><c>auto</c> when it is asked for the front of two or three objectives.</summary>
/// <param name="objectives">The names of <see cref="Criterion"/>s.</param>
internal sealed class FrontMethod(IReadOnlyList<string> objectives) : ISearchMethod
{
    // The default work, for the cube of the locations and within bounds. A larger front has more members, and each takes longer.
    private const double WorkPerCube = 1e5, LeastWork = 2e8, MostWork = 1e10;

    private static readonly Setting<int> Islands = Setting.Islands(2, "Searches of different parts of the front.");

    public IReadOnlyList<string> Objectives => objectives;

    public string Name => AutoMethod.CatalogName;

    public string Summary => "Annealing and Pareto local search, on departments of equal area.";

    public int Revision => 1;

    public IReadOnlyList<Setting> Settings { get; } = [Islands, WeightedObjective.Scale];

    public string? RouteOf(SearchTask task) => "front";

    /// <summary>The search for a user's list of objectives, such as "cost,closeness".</summary>
    public static FrontMethod For(Problem problem, string list, string place)
    {
        string[] known = Criterion.Names(problem);
        string[] names = [.. list.Split(',', StringSplitOptions.TrimEntries).Select(name =>
            Array.Find(known, one => one == name)
            ?? Array.Find(known, one => one.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(place, Suggestion.Unknown(name, "an objective of this problem", known)))];
        return names.Length is not (2 or 3) || names.Distinct().Count() < names.Length
            ? throw new InputException(place, "name two or three different objectives, as in cost,closeness.")
            : LocationSet.Objection(problem) is { } objection
                ? throw new InputException(place, $"the search for a front cannot take this problem: {objection}. Make weights "
                    + "a factor of a study instead.")
            : new(names);
    }

    public string? Objection(Problem problem, MethodSettings settings) =>
        LocationSet.Objection(problem) ?? WeightedObjective.Objection(problem, settings);

    public Budget DefaultBudget(Problem problem, MethodSettings settings)
    {
        double count = new LocationSet(problem).Count;
        double work = Math.Clamp(WorkPerCube * count * count * count, LeastWork, MostWork);
        return Budget.Evaluations((long)(work / WorkMeter.InEvaluation(problem)));
    }

    public int IslandCount(Problem problem, MethodSettings settings) => settings.Get(Islands);

    /// <summary>The objectives, in the order in which they were named.</summary>
    public Criterion[] Criteria(SearchTask task)
    {
        Criterion[] all = Criterion.Of(task.Problem, task.Settings.Get(WeightedObjective.Scale));
        return [.. objectives.Select(name => all.First(criterion => criterion.Name == name))];
    }

    public IslandFactory Prepare(SearchTask task)
    {
        var locations = new LocationSet(task.Problem);
        CostTerms<double>[] costs = [.. Criteria(task).Select(criterion =>
            new CostTerms<double>(new QuadraticCost((locations.Matrix(criterion.Legs), locations.Distances))))];
        return (index, meter) => new FrontIsland(
            locations, costs, (index, task.Islands), Rng.For(task.Seed, "front", index), new(task.Problem, meter));
    }
}
