using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Engines.Swaps;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Fronts.Floors;

/// <summary>The layouts in which interchangeable departments of one layout have each other's places.</summary>
/// <param name="plant">Of one period.</param>
/// <param name="layout">Rectangles, or an assignment.</param>
internal sealed class Exchanges(Plant plant, Layout layout)
{
    private readonly Func<int, int, double> _distance = layout.Distances(plant.Problem);
    private readonly Rectangle[]? _boxes = (layout as RectangleLayout)?.Boxes(plant.Problem);

    public static int[][] Groups(Problem problem) => problem.Uses(Features.Periods) ? []
        : problem.Uses(Features.Locations) ? [[.. Enumerable.Range(0, problem.Departments.Count)]]
        : InterchangeableDepartments.Groups(problem);

    /// <summary>How many <see cref="AllOrders"/> there are.</summary>
    public static double OrderCount(int[][] groups) =>
        groups.SelectMany(group => Enumerable.Range(1, group.Length)).Aggregate(1.0, (product, factor) => product * factor);

    /// <summary>Every way in which the groups can take their places, each as whose place a department has.</summary>
    /// <remarks>It is one array, which changes.</remarks>
    public IEnumerable<int[]> AllOrders(int[][] groups)
    {
        int[] order = Unchanged();
        (int[] Group, int Member)[] choices = [.. groups.SelectMany(group => group.Select((_, member) => (group, member)))];
        return From(0);

        IEnumerable<int[]> From(int choice) =>
            choice == choices.Length ? [order] : choices[choice].Group[choices[choice].Member..]
            .SelectMany(other => Swapped(order, choices[choice].Group[choices[choice].Member], other, () => From(choice + 1)));
    }

    /// <summary>Likewise for the exchanges of two, in a random order.</summary>
    public IEnumerable<int[]> Pairs(int[][] groups, Rng rng)
    {
        int[] order = Unchanged();
        (int A, int B)[] pairs = [.. groups.SelectMany(group => group.SelectMany((a, i) => group[..i].Select(b => (a, b))))];
        rng.Shuffle<(int, int)>(pairs);
        return pairs.SelectMany(pair => Swapped(order, pair.A, pair.B, () => [order]));
    }

    public Measures Measure(int[] order) => plant.Measure((a, b) => _distance(order[a], order[b]), i => _boxes![order[i]]);

    public Layout LayoutOf(int[] order) => layout is AssignmentLayout assignment
        ? new AssignmentLayout(order.Select(other => assignment.Locations[other]))
        : new RectangleLayout(plant.Problem.Departments.Zip(order, (own, other) => new Placement(own.Id, _boxes![other])));

    private static IEnumerable<int[]> Swapped(int[] order, int a, int b, Func<IEnumerable<int[]>> meanwhile)
    {
        (order[a], order[b]) = (order[b], order[a]);
        foreach (int[] each in meanwhile())
        {
            yield return each;
        }

        (order[a], order[b]) = (order[b], order[a]);
    }

    private int[] Unchanged() => [.. Enumerable.Range(0, plant.Problem.Departments.Count)];
}
