namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>
/// The rectangle that a chromosome slices, and the blocks that fill it exactly: a room for each department, and then
/// fillers, which stand for free floor.
/// </summary>
internal sealed class SlicingFloor
{
    // Slices seldom make a nearly square room. Where floor is free, a department with a tighter limit than this gets a
    // room large enough to hold it at this aspect ratio.
    private const double EasyAspectRatio = 2;

    // Fillers much larger than the departments leave them only slivers, so the rest of a roomy site is not sliced.
    private const double MostFillerShare = 0.25;

    /// <param name="problem">The problem.</param>
    /// <param name="fillers">How many fillers there are, given how many of the mean room's size the free floor makes.</param>
    public SlicingFloor(Problem problem, Func<int, int> fillers)
    {
        Site site = problem.Site;
        double[] margins = [.. problem.Departments.Select(department =>
            Math.Max(0, EasyAspectRatio * department.NarrowestSide * department.NarrowestSide - department.LeastArea))];
        double free = Math.Max(0, site.Area - problem.Departments.Sum(department => department.LeastArea));
        double wanted = margins.Sum();
        double granted = wanted > free ? free / wanted : 1;
        double[] rooms = [.. problem.Departments.Select((department, i) => department.LeastArea + granted * margins[i])];

        double used = rooms.Sum();
        double spare = Math.Min(site.Area - used, MostFillerShare * used);
        int count = spare > 1e-9 * used ? fillers((int)Math.Round(spare / used * rooms.Length)) : 0;
        Areas = [.. rooms, .. Enumerable.Repeat(spare / count, count)];

        double shortSide = Math.Min(site.ShortSide, Math.Sqrt(used + spare));
        double longSide = (used + spare) / shortSide;
        (Width, Height) = site.Width < site.Height ? (shortSide, longSide) : (longSide, shortSide);
    }

    public SlicingFloor(double width, double height, double[] areas)
    {
        Width = width;
        Height = height;
        Areas = areas;
    }

    public double Width { get; }

    public double Height { get; }

    /// <summary>Each block's share of the floor is in proportion to these.</summary>
    public double[] Areas { get; }

    /// <summary>The same floor with so many blocks, of which the added ones have no area.</summary>
    public SlicingFloor Padded(int blocks) => new(Width, Height, [.. Areas, .. new double[blocks - Areas.Length]]);
}
