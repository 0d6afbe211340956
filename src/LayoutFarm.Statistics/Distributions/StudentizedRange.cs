using System.Collections.Concurrent;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Distributions;

/// <summary>
/// The range of several normal means over an estimate of their standard error. Both integrals use the trapezoid rule,
/// whose error falls exponentially for smooth integrands that vanish at both ends.
/// </summary>
internal static class StudentizedRange
{
    private const double Negligible = 1e-13;
    private const double WidestStep = 0.06;

    private static readonly ConcurrentDictionary<(double LogRange, int Groups), double> Tails = new();

    public static double Critical(double alpha, int groups, double df) =>
        TailProbability.Critical(q => UpperTail(q, groups, df), alpha);

    /// <summary>With the standard error known, as with infinitely many degrees of freedom.</summary>
    public static double CriticalOfNormal(double alpha, int groups) =>
        TailProbability.Critical(range => NormalRangeTail(range, groups), alpha);

    public static double UpperTail(double q, int groups, double df)
    {
        // The tail lies between that of one pair and the sum over all pairs.
        double onePair = TailProbability.T(q / Constants.Sqrt2, df);
        if (groups == 2 || onePair is 0 or 1)
        {
            return onePair;
        }

        // The variable is u = ln s, where df·s² is chi-squared. Far in the tail the integrand peaks at small s.
        double scale = Constants.Ln2 + df / 2 * Math.Log(df / 2) - SpecialFunctions.GammaLn(df / 2);
        double peak = Math.Log(df / (df + q * q / 2)) / 2;

        // Any evenly spaced points will do, so the logarithm of the range keeps to multiples of a power of two, and repeats.
        double logQ = Math.Log(q);
        double step = Math.ScaleB(1, Math.ILogB(Math.Min(WidestStep, 0.5 / Math.Sqrt(df))));
        double integral = Integrate(
            logRange => Density(logRange - logQ) * Tails.GetOrAdd((logRange, groups), TailAt),
            Math.Round((logQ + peak) / step) * step, step);
        return Math.Clamp(integral, onePair, 1);

        double Density(double u) => Math.Exp(scale + df * (u - Math.Exp(2 * u) / 2));

        static double TailAt((double LogRange, int Groups) point) => NormalRangeTail(Math.Exp(point.LogRange), point.Groups);
    }

    // With the largest value at z, some other lies below z - range.
    private static double NormalRangeTail(double range, int groups) => Integrate(
        z =>
        {
            double below = TailProbability.Normal(-z);
            double farBelow = Math.Min(1, TailProbability.Normal(range - z) / below);
            double any = farBelow < 1e-20 ? (groups - 1) * farBelow
                : farBelow < 1 ? -SpecialFunctions.Expm1((groups - 1) * SpecialFunctions.Log1p(-farBelow))
                : 1;
            return groups * Math.Exp(-z * z / 2) / Constants.Sqrt2Pi * Math.Pow(below, groups - 1) * any;
        },
        start: Math.Max(range / 2, Math.Sqrt(Math.Log(groups))), step: 0.5 / Math.Sqrt(1 + Math.Log(groups)));

    // Walks outwards until the terms no longer count, which is safe because each integrand has a single peak.
    private static double Integrate(Func<double, double> integrand, double start, double step)
    {
        double sum = integrand(start);
        foreach (double stride in (ReadOnlySpan<double>)[step, -step])
        {
            double term;
            double x = start;
            do
            {
                sum += term = integrand(x += stride);
            }
            while (term > Negligible * sum);
        }

        return sum * step;
    }
}
