namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// Lengths that follow only the steps between near neighbours, as in Isomap (Tenenbaum, de Silva and Langford 2000). Where a
/// table of distances says nothing of what lies beyond a neighbour, these give an annealer a slope to follow.
/// </summary>
internal static class Geodesics
{
    // A table is rough if a stop on the way shortens this share of its trips, by more than rounding might.
    private const double MostShortened = 0.25;
    private const double Rounding = 0.1;

    // Flows are sparse with up to so many for each department. More of them average a rough table out.
    private const int MostFlowsEach = 8;

    // With more, finding the lengths would outlast a short search.
    private const int MostLocations = 300;

    /// <summary>The cost with such lengths in place of a rough table, if the other table is sparse; otherwise null.</summary>
    public static QuadraticCost? Smoothed(double[,] flows, double[,] distances) =>
        flows.GetLength(0) > MostLocations ? null
        : IsSparse(flows) && IsRough(distances) ? new((flows, Of(distances)))
        : IsSparse(distances) && IsRough(flows) ? new((Of(flows), distances))
        : null;

    /// <summary>The shortest ways that take no longer a step than is needed to join all places.</summary>
    public static double[,] Of(double[,] table)
    {
        double[,] longestSteps = Closure(table, Math.Max, reach: double.PositiveInfinity);
        return Closure(table, (one, other) => one + other, reach: longestSteps.Cast<double>().Max());
    }

    private static bool IsSparse(double[,] table) =>
        table.Cast<double>().Count(entry => entry != 0) <= MostFlowsEach * table.GetLength(0);

    // One trip from each place stands for all.
    private static bool IsRough(double[,] table)
    {
        int size = table.GetLength(0);
        IEnumerable<int> places = Enumerable.Range(0, size);
        return places.All(from => places.All(to => from == to || table[from, to] > 0))
            && places.Count(from => IsShortened(from, (from + size / 2) % size)) > MostShortened * size;

        bool IsShortened(int from, int to) =>
            places.Any(via => table[from, via] + table[via, to] < (1 - Rounding) * table[from, to]);
    }

    // Floyd and Warshall's algorithm, over the steps within a reach.
    private static double[,] Closure(double[,] table, Func<double, double, double> joined, double reach)
    {
        int size = table.GetLength(0);
        var ways = new double[size, size];
        for (int at = 0; at < ways.Length; at++)
        {
            (int i, int j) = Math.DivRem(at, size);
            ways[i, j] = i == j ? 0 : table[i, j] <= reach ? table[i, j] : double.PositiveInfinity;
        }

        for (int via = 0; via < size; via++)
        {
            for (int at = 0; at < ways.Length; at++)
            {
                (int i, int j) = Math.DivRem(at, size);
                ways[i, j] = Math.Min(ways[i, j], joined(ways[i, via], ways[via, j]));
            }
        }

        return ways;
    }
}
