namespace LayoutFarm.Search.Pareto;

/// <summary>
/// Measures fronts of one problem on one scale: each objective runs from 0 to 1 over all their members. On the scale of their
/// joint front, a poor one would lie beyond the reference point, and all poor ones would tie at nothing.
/// </summary>
internal sealed class Indicators
{
    private readonly double[][] _scaled;

    /// <param name="points">Those of all the fronts. There is at least one.</param>
    public Indicators(IReadOnlyList<double[]> points)
    {
        Union = Front.Of(points, point => point).Members;
        Bounds = [.. points[0].Select((_, i) => (points.Min(point => point[i]), points.Max(point => point[i])))];
        _scaled = [.. Union.Select(Scaled)];
    }

    /// <summary>The points that no other dominates, in rising order of the first objective.</summary>
    public IReadOnlyList<double[]> Union { get; }

    /// <summary>What counts as 0 and as 1 in each objective.</summary>
    public IReadOnlyList<(double Least, double Most)> Bounds { get; }

    public double HypervolumeOf(IEnumerable<double[]> front) => Hypervolume.Of(front.Select(Scaled));

    /// <summary>
    /// The additive epsilon indicator (Zitzler and others, 2003): by how much a front would have to fall in every objective to be
    /// as good as the union.
    /// </summary>
    public double EpsilonOf(IEnumerable<double[]> front)
    {
        double[][] own = [.. front.Select(Scaled)];
        return _scaled.Max(goal => own.Min(point => Shortfall(point, goal)));

        static double Shortfall(double[] point, double[] goal)
        {
            double most = double.NegativeInfinity;
            for (int i = 0; i < point.Length; i++)
            {
                most = Math.Max(most, point[i] - goal[i]);
            }

            return most;
        }
    }

    private double[] Scaled(double[] point) =>
        [.. point.Zip(Bounds, (value, own) => own.Most > own.Least ? (value - own.Least) / (own.Most - own.Least) : 0)];
}
