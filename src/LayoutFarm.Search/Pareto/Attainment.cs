namespace LayoutFarm.Search.Pareto;

/// <summary>The empirical attainment function of fronts in two objectives (Fonseca and Fleming, 1996).</summary>
internal static class Attainment
{
    /// <summary>The corners of the region that at least so many of the fronts dominate, from left to right.</summary>
    public static List<(double X, double Y)> Surface(IReadOnlyList<IEnumerable<(double X, double Y)>> fronts, int count)
    {
        // The lowest y that each front has reached so far, and the same in rising order.
        double[] reached = [.. fronts.Select(_ => double.PositiveInfinity)];
        List<double> ranked = [.. reached];
        List<(double X, double Y)> corners = [];
        var points = fronts.SelectMany((front, run) => front.Select(point => (point.X, point.Y, Run: run)));
        foreach (var column in points.GroupBy(point => point.X).OrderBy(column => column.Key))
        {
            foreach ((_, double y, int run) in column.Where(point => point.Y < reached[point.Run]))
            {
                ranked.RemoveAt(ranked.BinarySearch(reached[run]));
                int place = ranked.BinarySearch(y);
                ranked.Insert(place < 0 ? ~place : place, reached[run] = y);
            }

            if (ranked[count - 1] < (corners is [.., var last] ? last.Y : double.PositiveInfinity))
            {
                corners.Add((column.Key, ranked[count - 1]));
            }
        }

        return corners;
    }
}
