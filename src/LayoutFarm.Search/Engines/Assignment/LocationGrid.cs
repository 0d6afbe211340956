namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>Cuts a site into locations for departments of equal area.</summary>
internal static class LocationGrid
{
    private const double Rounding = 1 + 1e-9;

    /// <summary>The squarest locations that fit, in rows from the lower left; none if no grid does.</summary>
    public static Rectangle[] Of(Problem problem)
    {
        int n = problem.Departments.Count;
        double area = problem.Departments.Max(one => one.LeastArea);
        double narrowest = problem.Departments.Max(one => one.NarrowestSide);
        Site site = problem.Site;
        (int columns, int rows, Rectangle box) = Enumerable.Range(1, n)
            .Select(count => Candidate(count, (n + count - 1) / count))
            .Where(grid => grid.Box.Height * grid.Rows <= site.Height * Rounding && grid.Box.ShortSide * Rounding >= narrowest)
            .OrderBy(grid => grid.Box.LongSide)
            .ThenBy(grid => grid.Columns * grid.Box.Width + grid.Rows * grid.Box.Height)
            .FirstOrDefault();

        // Free floor gives spare locations, up to about as many again as there are departments.
        for (int before = 0; columns * rows > before && columns * rows < 2 * n;)
        {
            before = columns * rows;
            columns += (columns + 1) * box.Width <= site.Width * Rounding ? 1 : 0;
            rows += (rows + 1) * box.Height <= site.Height * Rounding ? 1 : 0;
        }

        return [.. Enumerable.Range(0, columns * rows)
            .Select(at => box with { X = at % columns * box.Width, Y = at / columns * box.Height })];

        (int Columns, int Rows, Rectangle Box) Candidate(int across, int up)
        {
            double width = Math.Min(site.Width / across, Math.Max(Math.Sqrt(area), area * up / site.Height));
            return (across, up, new Rectangle(0, 0, width, area / width));
        }
    }
}
