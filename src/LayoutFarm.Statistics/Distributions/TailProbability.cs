using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace LayoutFarm.Statistics.Distributions;

/// <summary>Upper tails, computed directly: one minus a distribution function would turn every p below 1e-16 into zero.</summary>
internal static class TailProbability
{
    public static double Normal(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    public static double ChiSquared(double x, double df) => x <= 0 ? 1 : SpecialFunctions.GammaUpperRegularized(df / 2, x / 2);

    public static double F(double f, double df, double errorDf) =>
        SpecialFunctions.BetaRegularized(errorDf / 2, df / 2, errorDf / (errorDf + df * f));

    /// <summary>Both tails of Student's t.</summary>
    public static double T(double t, double df) => F(t * t, 1, df);

    /// <summary>The half-width, in standard errors, of a t interval that misses with probability alpha.</summary>
    public static double CriticalT(double alpha, double df) => Critical(t => T(t, df), alpha);

    /// <summary>Where a tail that falls from one at zero reaches <paramref name="alpha"/>.</summary>
    public static double Critical(Func<double, double> tail, double alpha)
    {
        double low = 0, high = 1;
        while (tail(high) > alpha)
        {
            low = high;
            high = 2 * high;
        }

        return Brent.TryFindRoot(x => tail(x) / alpha - 1, low, high, 1e-10, 100, out double root)
            ? root
            : Bisection.FindRoot(x => 1e-9 * (tail(x) - alpha), low, high, 1e-10 * high);
    }
}
