using LayoutFarm.Numerics;
using static LayoutFarm.Numerics.NormalDistribution;

namespace LayoutFarm.Simulation;

/// <summary>
/// The normal variable N behind a normal or lognormal quantity. A draw is mean + N or mean × exp N, held between zero and a
/// ceiling, and N is such that the held draws have the quantity's mean and standard deviation.
/// </summary>
/// <param name="Shift">The mean of N.</param>
/// <param name="Spread">Its standard deviation.</param>
/// <param name="IsExponent">Whether a draw is mean × exp N.</param>
internal readonly record struct FittedNormal(double Shift, double Spread, bool IsExponent)
{
    /// <summary>No draw of <see cref="SimdRng"/> lies so many standard deviations out, so a bound there holds none.</summary>
    public const double Reach = 6;

    // Ratios of sd to mean. Below the first a lognormal is a normal in single precision, and the second keeps a square finite.
    private const double LeastSkewed = 1e-6;
    private const double MostSkewed = 1e15;

    // With this spread, in ceilings or as an exponent, next to every draw lies at a bound. A wider one would lose digits.
    private const double WidestSpread = 1000;

    // In standard deviations of N. Widening it moves the ceiling little beyond the reach.
    private const double FarthestCeiling = 10;

    private const int Halvings = 40;

    public static FittedNormal Of(Quantity amount, double ceiling)
    {
        double mean = amount.Mean, sd = amount.DrawnSd(ceiling);
        FittedNormal free = amount is LognormalQuantity && sd > LeastSkewed * mean ? Lognormal(sd / mean)
            : mean < Reach * sd ? AboveZero(mean, sd)
            : new(0, sd, IsExponent: false);
        return free.Highest(mean) <= ceiling ? free : free.Under(ceiling, mean, sd);
    }

    private static FittedNormal Lognormal(double ratio)
    {
        double variance = PortableMath.Log(1 + Square(Math.Min(ratio, MostSkewed)));
        return new(-variance / 2, Math.Sqrt(variance), IsExponent: true);
    }

    // A draw is spread × (Z − zero)⁺, so its ratio of sd to mean depends on that point alone, and rises with it.
    private static FittedNormal AboveZero(double mean, double sd)
    {
        double zero = Root(-Reach, Reach, z => Excess(z) is var excess && excess.Sd * mean < sd * excess.Mean);
        double spread = mean / Excess(zero).Mean;
        return new(-zero * spread - mean, spread, IsExponent: false);
    }

    private static HeldMoments Excess(double z)
    {
        double density = Density(z), above = Above(z);
        return new(density - z * above, (1 + z * z) * above - z * density);
    }

    private static double Root(double low, double high, Func<double, bool> isTooLow)
    {
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = isTooLow(middle) ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    private static double Square(double value) => value * value;

    private double Highest(double mean) =>
        IsExponent ? mean * PortableMath.Exp(Shift + Reach * Spread) : mean + Shift + Reach * Spread;

    // Lengths are in ceilings here. For each spread one place of the ceiling keeps the mean, and the sd rises with the spread.
    private FittedNormal Under(double ceiling, double mean, double sd)
    {
        bool isExponent = IsExponent;
        double spread = PortableMath.Exp(Root(
            PortableMath.Log(isExponent ? Spread : Spread / ceiling), PortableMath.Log(WidestSpread),
            log => PortableMath.Exp(log) is var tried && Held(tried, Top(tried)).Sd < sd / ceiling));
        return isExponent
            ? new(PortableMath.Log(ceiling / mean) - spread * Top(spread), spread, IsExponent: true)
            : new(ceiling * (1 - spread * Top(spread)) - mean, ceiling * spread, IsExponent: false);

        double Top(double tried) => Root(-FarthestCeiling, FarthestCeiling, top => Held(tried, top).Mean > mean / ceiling);

        // The moments of draws that reach the ceiling where Z is top.
        HeldMoments Held(double tried, double top)
        {
            if (isExponent)
            {
                double density = Density(top), above = Above(top);
                return new(above + density * MillsRatio(tried - top), above + density * MillsRatio(2 * tried - top));
            }

            HeldMoments whole = Excess(top - 1 / tried), cut = Excess(top);
            double meanSquare = Square(tried) * (whole.MeanSquare - cut.MeanSquare) - 2 * tried * cut.Mean;
            return new(tried * (whole.Mean - cut.Mean), meanSquare);
        }
    }

    private readonly record struct HeldMoments(double Mean, double MeanSquare)
    {
        public double Sd => Math.Sqrt(Math.Max(0, MeanSquare - Mean * Mean));
    }
}
