using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Tests by the largest distance between two distribution functions.</summary>
internal static class KolmogorovSmirnov
{
    private const int MostExactPairs = 10_000;

    /// <summary>Against a distribution function that was not fitted to the sample.</summary>
    public static TestResult OneSample(Summary sample, Func<double, double> cdf)
    {
        double distance = Distance(sample, cdf);
        return new(distance, Kolmogorov.UpperTail(distance, sample.Count));
    }

    public static double Distance(Summary sample, Func<double, double> cdf) => sample.Sorted
        .Select(cdf)
        .Select((share, i) => Math.Max(share - (double)i / sample.Count, (i + 1.0) / sample.Count - share))
        .Max();

    /// <summary>Small samples are exact, ties included.</summary>
    public static TestResult TwoSample(double[] a, double[] b)
    {
        double[] pooled = [.. a, .. b];
        long m = a.Length;
        long n = b.Length;
        long gap = 0;
        long largest = 0;
        long[] steps = [.. a.Select(_ => n), .. b.Select(_ => -m)];
        Array.Sort(pooled, steps);

        // The functions are compared only where a run of equal values ends.
        bool[] compared = [.. pooled.Select((value, i) => i + 1 == pooled.Length || pooled[i + 1] != value)];
        for (int i = 0; i < pooled.Length; i++)
        {
            gap += steps[i];
            largest = compared[i] ? Math.Max(largest, Math.Abs(gap)) : largest;
        }

        double distance = (double)largest / (m * n);
        double root = Math.Sqrt((double)m * n / (m + n));
        return new(distance, m * n <= MostExactPairs
            ? Math.Min(1, ChanceOfReaching(largest, a.Length, b.Length, compared))
            : Kolmogorov.Limit(root * distance + 1 / (6 * root)));
    }

    // Follows every order of the pooled values through the lattice, and adds up those that reach the gap.
    private static double ChanceOfReaching(long gap, int m, int n, bool[] compared)
    {
        var chance = new double[m + 1, n + 1];
        chance[0, 0] = 1;
        double reached = 0;
        for (int i = 0; i <= m; i++)
        {
            for (int j = i == 0 ? 1 : 0; j <= n; j++)
            {
                double arriving = ((i > 0 ? chance[i - 1, j] * (m - i + 1) : 0) + (j > 0 ? chance[i, j - 1] * (n - j + 1) : 0))
                    / (m + n - i - j + 1);
                bool stops = compared[i + j - 1] && Math.Abs(i * n - j * m) >= gap;
                reached += stops ? arriving : 0;
                chance[i, j] = stops ? 0 : arriving;
            }
        }

        return reached;
    }
}
