using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Student's test of a difference of means.</summary>
internal sealed record TTest(double Difference, double StandardError, double Df)
{
    public TestResult Result => new(Difference / StandardError, TailProbability.T(Difference / StandardError, Df), Df);

    /// <summary>Null unless the differences vary.</summary>
    public static TTest? Paired(double[] a, double[] b) =>
        a.Length > 1 && new Summary(RoundingNoise.Remove([.. a.Zip(b, (x, y) => x - y)])) is { Variance: > 0 } differences
            ? new(differences.Mean, Math.Sqrt(differences.Variance / a.Length), a.Length - 1)
            : null;

    /// <summary>For independent samples whose variances may differ. Null unless one of them varies.</summary>
    public static TTest? Welch(double[] a, double[] b)
    {
        if (a.Length < 2 || b.Length < 2)
        {
            return null;
        }

        Summary x = new(a), y = new(b);
        double variance = x.Variance / x.Count + y.Variance / y.Count;
        double share = x.Variance / x.Count / variance;
        double df = 1 / (share * share / (x.Count - 1) + (1 - share) * (1 - share) / (y.Count - 1));
        return variance > 0 ? new(x.Mean - y.Mean, Math.Sqrt(variance), df) : null;
    }

    public Interval Interval(double alpha) =>
        Descriptive.Interval.Around(Difference, TailProbability.CriticalT(alpha, Df) * StandardError);
}
