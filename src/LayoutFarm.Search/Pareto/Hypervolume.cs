namespace LayoutFarm.Search.Pareto;

/// <summary>The size of the region that some points dominate, up to a reference point (Zitzler and Thiele, 1999).</summary>
internal static class Hypervolume
{
    /// <summary>For objectives that are scaled from 0 to 1. Lying beyond 1, it lets the ends of a front count.</summary>
    public const double UsualReference = 1.1;

    /// <summary>The points may dominate each other. It is cut into slices, one objective at a time.</summary>
    /// <param name="points">Of any one number of objectives.</param>
    /// <param name="reference">In each objective.</param>
    public static double Of(IEnumerable<double[]> points, double reference = UsualReference)
    {
        double[][] inside = [.. points.Where(point => point.Max() < reference).OrderBy(point => point[^1])];
        double volume = 0, least = reference;
        for (int i = 0; i < inside.Length; i++)
        {
            least = Math.Min(least, inside[i][0]);
            double depth = (i + 1 < inside.Length ? inside[i + 1][^1] : reference) - inside[i][^1];
            double area = inside[i].Length == 2 ? reference - least : Of(inside[..(i + 1)].Select(one => one[..^1]), reference);
            volume += depth * area;
        }

        return volume;
    }
}
