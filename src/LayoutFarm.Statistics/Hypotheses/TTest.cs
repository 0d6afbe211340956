using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Student's test of a difference of means.</summary>
internal sealed record TTest(double Difference, double StandardError, double Df)
{
    public TestResult Result => new(Difference / StandardError, TailProbability.T(Difference / StandardError, Df), Df)
    {
        Direction = Math.Sign(Difference),
    };

    /// <summary>Null unless the differences vary.</summary>
    public static TTest? Paired(double[] differences) =>
        differences.Length > 1 && new Summary(differences) is { Variance: > 0 } all
            ? new(all.Mean, Math.Sqrt(all.Variance / all.Count), all.Count - 1)
            : null;

    /// <summary>
    /// For independent samples whose variances may differ, with Satterthwaite's degrees of freedom. Strata with a single value
    /// on either side are left out. Null unless some values vary.
    /// </summary>
    public static TTest? Welch(params IReadOnlyList<Stratum> strata)
    {
        Stratum[] usable = [.. strata.Where(stratum => stratum.A.Length > 1 && stratum.B.Length > 1)];
        double total = usable.Sum(stratum => stratum.Weight);
        (double Variance, int Df)[] parts = [.. usable.SelectMany(stratum => new[] { stratum.A, stratum.B }.Select(side =>
            (Math.Pow(stratum.Weight / total, 2) * new Summary(side).Variance / side.Length, side.Length - 1)))];
        double variance = parts.Sum(part => part.Variance);
        double df = 1 / parts.Sum(part => Math.Pow(part.Variance / variance, 2) / part.Df);
        return variance > 0 ? new(Stratum.MeanDifference(usable), Math.Sqrt(variance), df) : null;
    }

    public Interval Interval(double alpha) =>
        Descriptive.Interval.Around(Difference, TailProbability.CriticalT(alpha, Df) * StandardError);
}
