namespace LayoutFarm.Search.Model;

/// <summary>The least and the greatest straight gap between two departments, by their positions in the problem.</summary>
internal readonly record struct GapRule(int A, int B, double Least, double Most)
{
    public bool HasMost => double.IsFinite(Most);

    public static GapRule[] AllOf(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        return
        [
            .. problem.Apart.Select(rule => new GapRule(index[rule.A], index[rule.B], rule.Distance, double.PositiveInfinity)),
            .. problem.Near.Select(rule => new GapRule(index[rule.A], index[rule.B], 0, rule.Distance)),
        ];
    }

    /// <summary>The length by which a gap breaks it.</summary>
    public double Shortfall(double gap) => Math.Max(0, Math.Max(Least - gap, gap - Most));
}
