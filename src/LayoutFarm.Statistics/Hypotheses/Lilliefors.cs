using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>The Kolmogorov–Smirnov test of normality when the mean and variance come from the sample itself.</summary>
internal static class Lilliefors
{
    /// <summary>Null for fewer than five values, or values that do not vary.</summary>
    public static TestResult? Test(Summary sample)
    {
        if (sample.Count < 5 || sample.Variance == 0)
        {
            return null;
        }

        double distance = KolmogorovSmirnov.Distance(sample, FittedNormal(sample));
        double small = SmallP(distance, sample.Count);
        return new(distance, small <= 0.1 && distance * Math.Sqrt(sample.Count) > 0.5 ? small : LargeP(distance, sample.Count));
    }

    public static Func<double, double> FittedNormal(Summary sample) =>
        value => TailProbability.Normal((sample.Mean - value) / sample.Sd);

    // Dallal and Wilkinson (1986), who fitted it for p up to 0.1.
    private static double SmallP(double distance, int count)
    {
        double n = Math.Min(count, 100);
        double x = distance * Math.Pow(count / n, 0.49) * Math.Sqrt(n + 2.78019);
        return Math.Exp(-7.01256 * x * x + 2.99587 * x - 0.122119 + 0.974598 / Math.Sqrt(n) + 1.67997 / n);
    }

    // Stephens's (1974) modified statistic, with the polynomials that R's nortest package gives for it.
    private static double LargeP(double distance, int count)
    {
        double x = distance * (Math.Sqrt(count) - 0.01 + 0.85 / Math.Sqrt(count));
        return Math.Clamp(x switch
        {
            <= 0.302 => 1,
            <= 0.5 => Polynomial.Evaluate(x, 2.76773, -19.828315, 80.709644, -138.55152, 81.218052),
            <= 0.9 => Polynomial.Evaluate(x, -4.901232, 40.662806, -97.490286, 94.029866, -32.355711),
            _ => 0.1,
        }, 0.1, 1);
    }
}
