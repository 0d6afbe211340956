namespace LayoutFarm.Statistics.Distributions;

/// <summary>A test's statistic and its two-sided p-value. A test that the data cannot support gives null, never NaN.</summary>
internal sealed record TestResult(double Statistic, double P, double? Df = null, double? ErrorDf = null)
{
    /// <summary>In a test of two samples, 1 if it finds the first higher, -1 if lower, and 0 if it leans neither way.</summary>
    public int Direction { get; init; }

    /// <summary>The least p that so many values, with their ties, could have given. Zero in a test of means.</summary>
    public double LeastP { get; init; }

    /// <summary>In an F test, the effect's share of the variation that it and its error term hold.</summary>
    public double? PartialEtaSquared => Statistic * Df / (Statistic * Df + ErrorDf);

    public static TestResult OfF(double f, double df, double errorDf) => new(f, TailProbability.F(f, df, errorDf), df, errorDf);

    /// <summary>For a sum of ranks or counts, by the normal approximation with a continuity correction.</summary>
    /// <param name="statistic">What is reported.</param>
    /// <param name="deviation">The sum less its mean.</param>
    /// <param name="widest">The largest deviation that there could be.</param>
    /// <param name="variance">That of the sum.</param>
    public static TestResult OfSum(double statistic, double deviation, double widest, double variance)
    {
        return new(statistic, Tails(deviation)) { Direction = Math.Sign(deviation), LeastP = Tails(widest) };

        double Tails(double distance) =>
            variance > 0 ? Math.Min(1, 2 * TailProbability.Normal((Math.Abs(distance) - 0.5) / Math.Sqrt(variance))) : 1;
    }
}
