namespace LayoutFarm.Statistics.Descriptive;

/// <summary>Two independent samples under one condition, such as two methods' runs on one problem. Neither is empty.</summary>
internal readonly record struct Stratum(double[] A, double[] B)
{
    public int Count => A.Length + B.Length;

    /// <summary>The precision of the difference of the means, with the variance of one value as its unit.</summary>
    public double Weight => (double)A.Length * B.Length / Count;

    /// <summary>The mean of a figure of each stratum, by their weights.</summary>
    public static double Average(IReadOnlyList<Stratum> strata, Func<Stratum, double> figure)
    {
        double total = strata.Sum(stratum => stratum.Weight);
        return strata.Sum(stratum => stratum.Weight / total * figure(stratum));
    }

    public static double MeanDifference(IReadOnlyList<Stratum> strata) =>
        Average(strata, stratum => new Summary(stratum.A).Mean - new Summary(stratum.B).Mean);
}
