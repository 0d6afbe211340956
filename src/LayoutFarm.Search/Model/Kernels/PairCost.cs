namespace LayoutFarm.Search.Model.Kernels;

/// <summary>Chooses the kernel for a weighted sum of the distances between centres.</summary>
internal static class PairCost
{
    // A listed pair takes about this many times the work of one entry of a triangular matrix. The choice decides the
    // order of summation, so it depends on the problem alone and never on the processor.
    private const int ListOverhead = 3;

    public static CentreCost For(Problem problem, PairWeight[] weights) => problem.Distance == Distance.Euclidean
        ? For<Euclidean>(problem, weights)
        : For<Rectilinear>(problem, weights);

    private static CentreCost For<TMetric>(Problem problem, PairWeight[] weights)
        where TMetric : struct, IMetric
    {
        int count = problem.Departments.Count;
        PairWeight[] shares = PairWeight.Shares(weights, out double total);
        double unit = total * problem.Site.LongSide;
        return (long)weights.Length * ListOverhead < (long)count * (count + CentreCost.Lanes) / 2
            ? new SparseCost<TMetric>(count, shares, unit)
            : new DenseCost<TMetric>(count, shares, unit);
    }
}
