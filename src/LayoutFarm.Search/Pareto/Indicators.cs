namespace LayoutFarm.Search.Pareto;

/// <summary>
/// Measures fronts of one problem on one scale: each objective runs from 0 to 1 over the front that all of them make together.
/// </summary>
internal sealed class Indicators
{
    private readonly (double Least, double Range)[] _scale;
    private readonly double[][] _scaled;

    /// <param name="points">Those of all the fronts. There is at least one.</param>
    public Indicators(IReadOnlyList<double[]> points)
    {
        Front<double[]> union = Front.Of(points, point => point);
        Union = union.Members;

        // Where one point is best in everything, the others set the scale.
        _scale = [.. union.Ranges().Select((range, i) => (
            Union.Min(point => point[i]),
            range > 0 ? range : points.Max(point => point[i]) - Union[0][i] is > 0 and var spread ? spread : 1))];
        _scaled = [.. Union.Select(Scaled)];
    }

    /// <summary>The points that no other dominates, in rising order of the first objective.</summary>
    public IReadOnlyList<double[]> Union { get; }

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

    private double[] Scaled(double[] point) => [.. point.Select((value, i) => (value - _scale[i].Least) / _scale[i].Range)];
}
