using System.Globalization;
using LayoutFarm.Constraints;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Published.SpaceFilling;

/// <summary>A problem in whole cells: its grid, and how many cells each department gets.</summary>
internal sealed class CellAllocation
{
    // Finer cells follow the areas more closely, and slow every evaluation.
    private const int FewestCellsEach = 10;

    private const int MostCells = 250_000;
    private const int MostUnitCells = 10_000;
    private const int CellsPerDepartment = 100;

    public static readonly OptionalSetting<double> CellSize = Setting.Number(
        "cellSize", 1, 1 / Limits.Magnitude, Limits.Magnitude,
        "The side of a cell; auto is 1 for whole areas on a modest site. The rounding is reported as areaError.").Or("auto");

    /// <param name="problem">The problem.</param>
    /// <param name="grid">Its grid.</param>
    /// <param name="capacity">The cells that the departments may take in all.</param>
    public CellAllocation(Problem problem, CellGrid grid, long capacity)
    {
        Problem = problem;
        Grid = grid;
        double[] quotas = [.. problem.Departments.Select(grid.Quota)];
        int[] counts = [.. quotas.Select(quota => (int)Math.Max(1, Math.Round(quota)))];

        // Where rounding overfills the grid, those that gained most from it round down instead.
        foreach (int i in Enumerable.Range(0, counts.Length)
            .Where(i => counts[i] > Math.Max(1, quotas[i]))
            .OrderBy(i => quotas[i] - counts[i])
            .Take((int)Math.Max(0, counts.Sum() - capacity)))
        {
            counts[i]--;
        }

        Counts = counts;
        Total = counts.Sum();
    }

    public Problem Problem { get; }

    public CellGrid Grid { get; }

    public int[] Counts { get; }

    public int Total { get; }

    public static CellAllocation For(Problem problem, MethodSettings settings)
    {
        CellGrid grid = GridOf(problem, settings);
        return new CellAllocation(problem, grid, grid.Cells);
    }

    public static CellGrid GridOf(Problem problem, MethodSettings settings) =>
        new(problem.Site, settings.Get(CellSize, Suggested(problem)));

    /// <summary>Why the problem cannot be laid out along a curve, as a clause; null when it can.</summary>
    public static string? Objection(Problem problem, MethodSettings settings)
    {
        CellGrid grid = GridOf(problem, settings);
        string size = $"a cellSize of {Figure.Of(grid.CellSize)} makes {Figure.Count(grid.Cells, "cell")}";
        return problem.Unsupported(Features.Closeness)
            ?? (grid.Cells > MostCells ? $"{size}, and it takes at most {Figure.Whole(MostCells)}; raise cellSize"
                : For(problem, settings).Total > grid.Cells ? $"{size}, too few to give each department its share; lower cellSize"
                : null);
    }

    private static double Suggested(Problem problem)
    {
        Site site = problem.Site;
        IEnumerable<double> sizes = [site.Width, site.Height, .. problem.Departments.Select(department => department.Area)];
        if (site.Area <= MostUnitCells && sizes.All(double.IsInteger))
        {
            return 1;
        }

        int n = problem.Departments.Count;
        double cells = Math.Min(CellsPerDepartment * n * site.Area / problem.DepartmentArea, MostUnitCells);
        double side = Math.Max(Math.Sqrt(site.Area / Math.Max(cells, FewestCellsEach * n)), site.LongSide / MostUnitCells);
        return double.Parse(side.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
