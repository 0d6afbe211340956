namespace LayoutFarm.Statistics.Distributions;

/// <summary>A test's statistic and its two-sided p-value. A test that the data cannot support gives null, never NaN.</summary>
internal sealed record TestResult(double Statistic, double P, double? Df = null, double? ErrorDf = null)
{
    public static TestResult OfF(double f, double df, double errorDf) => new(f, TailProbability.F(f, df, errorDf), df, errorDf);

    /// <summary>For a rank sum so far from its mean, by the normal approximation with a continuity correction.</summary>
    public static TestResult OfRankSum(double statistic, double deviation, double variance) =>
        new(statistic, variance > 0
            ? Math.Min(1, 2 * TailProbability.Normal((Math.Abs(deviation) - 0.5) / Math.Sqrt(variance)))
            : 1);
}
