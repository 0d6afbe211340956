using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>One pair of a family of tests.</summary>
/// <param name="A">The position of the first sample.</param>
/// <param name="B">The position of the second.</param>
/// <param name="Test">The test of this pair; its own p-value is corrected only in Tukey's and Scheffé's methods.</param>
/// <param name="P">The p-value, corrected for all pairs.</param>
internal sealed record PairTest(int A, int B, TestResult Test, double P)
{
    /// <summary>The values that the test saw: pairs in a paired design, and otherwise those of both samples.</summary>
    public int Count { get; init; }

    /// <summary>The least corrected p-value that any data of this size, with these ties, could have given.</summary>
    public double LeastP { get; init; }

    /// <summary>The mean of the first less that of the second, where the test is about means.</summary>
    public double? Difference { get; init; }

    /// <summary>
    /// Holds the true difference for all pairs at once, with the family's confidence. Its critical value costs a dozen
    /// p-values, and a verdict does not need it.
    /// </summary>
    public Lazy<Interval>? Interval { get; init; }
}
