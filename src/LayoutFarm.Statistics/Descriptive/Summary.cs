using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Descriptive;

/// <summary>Where one or more numbers lie and how far they spread.</summary>
internal sealed class Summary
{
    public Summary(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        Sorted = sorted;

        // Summing the excess over one value makes the mean of equal values exact, and a large offset harmless.
        double mean = Mean = sorted[0] + sorted.Sum(value => value - sorted[0]) / Count;
        Variance = sorted.Sum(value => (value - mean) * (value - mean)) / Math.Max(1, Count - 1);
    }

    public IReadOnlyList<double> Sorted { get; }

    public int Count => Sorted.Count;

    public double Mean { get; }

    /// <summary>The sample variance; zero for a single value.</summary>
    public double Variance { get; }

    public double Sd => Math.Sqrt(Variance);

    public double Min => Sorted[0];

    public double Max => Sorted[^1];

    public double Median => Quantile(0.5);

    /// <summary>Interpolates between neighbours, as R and NumPy do by default.</summary>
    public double Quantile(double share)
    {
        double position = share * (Count - 1);
        int below = (int)position;
        return Sorted[below] + (position - below) * (Sorted[Math.Min(below + 1, Count - 1)] - Sorted[below]);
    }

    /// <summary>Student's interval for the mean; null for a single value.</summary>
    public Interval? MeanInterval(double alpha) =>
        Count < 2 ? null : Interval.Around(Mean, TailProbability.CriticalT(alpha, Count - 1) * Math.Sqrt(Variance / Count));
}
