namespace LayoutFarm.Search.Engines.Slicing.Trees;

/// <summary>
/// A problem as slicing trees see it. The departments are the first leaves, and fillers that stand for the free floor
/// are the rest. Lengths are fractions of the site's long side; areas are whole numbers, so their sums never drift.
/// </summary>
internal sealed class SlicingModel
{
    private const double SiteArea = 1 << 30;

    // Less free floor than this is spread over the departments.
    private const double LeastFreeShare = 0.002;

    // Fillers for each department, by the share of free floor. More can shape the free floor finer, and slow every move.
    private const int FewestFillers = 2;
    private const double FillersPerFreeShare = 2.5;
    private const double MostFillersEach = 0.4;

    public SlicingModel(Problem problem)
    {
        Problem = problem;
        Departments = problem.Departments.Count;
        Site site = problem.Site;
        Width = (float)(site.Width / site.LongSide);
        Height = (float)(site.Height / site.LongSide);
        Pitch = Math.Sqrt(problem.DepartmentArea / Departments) / site.LongSide;

        double free = problem.FreeShare;
        Fillers = free < LeastFreeShare ? 0
            : FewestFillers + (int)(Departments * Math.Min(FillersPerFreeShare * free, MostFillersEach));
        Areas = [
            .. problem.Departments.Select(department => Whole(department.Area / site.Area)),
            .. Enumerable.Range(0, Fillers).Select(_ => Whole(free / Fillers))];

        static int Whole(double share) => (int)Math.Max(1, Math.Round(share * SiteArea));
    }

    public Problem Problem { get; }

    public int Departments { get; }

    public int Fillers { get; }

    public int Leaves => Departments + Fillers;

    public float Width { get; }

    public float Height { get; }

    /// <summary>The area that each leaf starts with. Fillers trade theirs during a search.</summary>
    public int[] Areas { get; }

    /// <summary>The side of a square of the mean department's area: about the distance between neighbours.</summary>
    public double Pitch { get; }
}
