using LayoutFarm.Problems;

namespace LayoutFarm.Search.Engines.Swaps;

/// <summary>Departments of one area and the same shape limits, each of which fits the others' rectangles.</summary>
internal static class InterchangeableDepartments
{
    // The tables of a group grow with its square, so a larger one is split.
    private const int MostInGroup = 256;

    /// <summary>
    /// The positions in the problem of each group of two or more. Doors and rules of placing make each one unique.
    /// </summary>
    public static int[][] Groups(Problem problem) => problem.Uses(Features.Travel | Features.PlacingRules) ? [] : [.. problem
        .Departments.Index()
        .Where(entry => entry.Item.Fixed is null)
        .Where(entry => problem.Periods.All(period => period.Departments?[entry.Index].Fixed is null))
        .GroupBy(each => Needs(each.Item), each => each.Index)
        .SelectMany(group => group.Chunk(MostInGroup))
        .Where(group => group.Length > 1)];

    /// <summary>The fraction of all pairs of departments that are interchangeable.</summary>
    public static double Share(Problem problem)
    {
        int count = problem.Departments.Count;
        return Groups(problem).Sum(group => (double)group.Length * (group.Length - 1) / count / (count - 1));
    }

    private static (double, double?, double?, Shape?, bool) Needs(Department department) =>
        (department.Area, department.MaxAspectRatio, department.MinSide, department.Shape, department.Turn);
}
