namespace LayoutFarm.Statistics.Descriptive;

/// <summary>Efron's percentile intervals.</summary>
/// <param name="below">Draws a whole number below its argument. Seeding it makes the intervals repeatable.</param>
internal sealed class Bootstrap(Func<int, int> below)
{
    public const int Resamples = 2000;

    // Drawing before reading lets the processor wait for many values of a large sample at once.
    private const int DrawsAtOnce = 256;

    public Interval Mean(double[] values, double alpha) => Percentiles(() => ResampledMean(values), alpha);

    /// <summary>For the difference between the means of two independent samples.</summary>
    public Interval Difference(IReadOnlyList<Stratum> strata, double alpha) =>
        Percentiles(() => Stratum.Average(strata, stratum => ResampledMean(stratum.A) - ResampledMean(stratum.B)), alpha);

    private static Interval Percentiles(Func<double> draw, double alpha)
    {
        var draws = new Summary(Enumerable.Range(0, Resamples).Select(_ => draw()));
        return new(draws.Quantile(alpha / 2), draws.Quantile(1 - alpha / 2));
    }

    private double ResampledMean(double[] values)
    {
        double excess = 0;
        double first = values[0];
        Span<int> buffer = stackalloc int[DrawsAtOnce];
        for (int left = values.Length; left > 0; left -= buffer.Length)
        {
            Span<int> drawn = buffer[..Math.Min(left, buffer.Length)];
            foreach (ref int index in drawn)
            {
                index = below(values.Length);
            }

            foreach (int index in drawn)
            {
                excess += values[index] - first;
            }
        }

        return first + excess / values.Length;
    }
}
