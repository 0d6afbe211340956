using LayoutFarm.Constraints;
using LayoutFarm.Numerics;

namespace LayoutFarm.Layouts;

/// <summary>The figures of Wang, Hu and Ku (equations 2 to 4) for a layout of cells, and its error of rounding.</summary>
internal static class GridFigures
{
    public static (string Name, double Value)[] Of(Problem problem, CellGrid grid, HashSet<(int X, int Y)>[] regions, double cost)
    {
        double srf = PortableMath.Exp(regions.Average(region => PortableMath.Log(ShapeRatio(region, grid))));

        // The blank area is what the smallest rectangle round all departments leaves over.
        (int X, int Y)[] used = [.. regions.SelectMany(region => region)];
        double columns = used.Max(cell => cell.X) - used.Min(cell => cell.X) + 1;
        double rows = used.Max(cell => cell.Y) - used.Min(cell => cell.Y) + 1;
        double auf = used.Length / (columns * rows);

        double areaError = problem.Departments
            .Zip(regions, (department, region) => Math.Abs(region.Count / grid.Quota(department) - 1)).Max();
        return [("tlc", cost * srf / auf), ("srf", srf), ("auf", auf), ("areaError", areaError)];
    }

    private static double ShapeRatio(HashSet<(int X, int Y)> region, CellGrid grid)
    {
        int tops = region.Count(cell => !region.Contains((cell.X, cell.Y + 1)));
        int rights = region.Count(cell => !region.Contains((cell.X + 1, cell.Y)));
        double perimeter = 2 * (tops * grid.CellWidth + rights * grid.CellHeight);
        return perimeter / (4 * Math.Sqrt(region.Count * grid.CellWidth * grid.CellHeight));
    }
}
