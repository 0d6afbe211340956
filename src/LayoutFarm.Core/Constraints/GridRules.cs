using LayoutFarm.Text;

namespace LayoutFarm.Constraints;

/// <summary>The constraints on a layout of cells.</summary>
internal static class GridRules
{
    public static IEnumerable<Violation> Violations(
        Problem problem, CellGrid grid, HashSet<(int X, int Y)>[] regions, int columns, int rows)
    {
        IEnumerable<Violation> own = problem.Departments
            .Zip(regions, (department, region) => OwnViolations(department, region, grid))
            .SelectMany(violations => violations);
        return (columns, rows) == (grid.Columns, grid.Rows) ? own : own.Prepend(new Violation(
            "", "site", $"The grid has {columns} x {rows} cells, but a cellSize of {Figure.Of(grid.CellSize)} cuts the "
            + $"{problem.Site.InWords} site into {grid.Columns} x {grid.Rows}."));
    }

    private static IEnumerable<Violation> OwnViolations(Department department, HashSet<(int X, int Y)> region, CellGrid grid)
    {
        if (Math.Abs(region.Count - grid.Quota(department)) >= 1)
        {
            yield return Broken("area",
                $"has {Figure.Count(region.Count, "cell")} but needs {Figure.Of(grid.Quota(department))}");
        }

        if (!IsConnected(region))
        {
            yield return Broken("connected", "is in several pieces");
        }

        double slack = grid.Site.Slack;
        Rectangle[] boxes = [.. region.Select(cell =>
            new Rectangle(cell.X * grid.CellWidth, cell.Y * grid.CellHeight, grid.CellWidth, grid.CellHeight))];
        if (grid.Site.Obstacles.Any(IsCovered))
        {
            yield return Broken("obstacle", "covers an obstacle");
        }

        if (grid.Site.Aisles.Any(IsCovered))
        {
            yield return Broken("aisle", "covers an aisle");
        }

        if (department.Fixed is { } place && boxes.Any(box => box.Overlap(place, slack) is null))
        {
            yield return Broken("fixed", "has cells outside its fixed place");
        }

        bool IsCovered(Rectangle part) => boxes.Any(box => box.Overlap(part, slack) is not null);

        Violation Broken(string constraint, string how) => Violation.Of(department, constraint, how);
    }

    private static bool IsConnected(HashSet<(int X, int Y)> region)
    {
        HashSet<(int, int)> unreached = [.. region];
        Stack<(int X, int Y)> frontier = new([region.First()]);
        while (frontier.TryPop(out (int X, int Y) cell))
        {
            if (unreached.Remove(cell))
            {
                frontier.Push((cell.X + 1, cell.Y));
                frontier.Push((cell.X - 1, cell.Y));
                frontier.Push((cell.X, cell.Y + 1));
                frontier.Push((cell.X, cell.Y - 1));
            }
        }

        return unreached.Count == 0;
    }
}
