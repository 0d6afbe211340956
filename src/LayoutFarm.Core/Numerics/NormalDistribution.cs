namespace LayoutFarm.Numerics;

/// <summary>The standard normal distribution in portable arithmetic, since it decides draws, and when a search stops.</summary>
internal static class NormalDistribution
{
    private const double Reach = 8.5;

    // From here on the series has few digits left for the tail, and so many terms of the continued fraction give them all.
    private const double Tail = 4;
    private const int FractionTerms = 40;

    public static double Density(double z) => PortableMath.Exp(-z * z / 2) / Math.Sqrt(Math.Tau);

    /// <summary>The probability of a value below <paramref name="z"/>, to within 1e-14.</summary>
    public static double Below(double z)
    {
        // Marsaglia's series: Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/15 + ...).
        z = Math.Clamp(z, -Reach, Reach);
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2)
        {
            sum += term;
            term = term * z * z / odd;
        }

        return Math.Clamp(0.5 + sum * PortableMath.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI), 0, 1);
    }

    /// <summary>The probability of a value above <paramref name="z"/>, to ten digits however small it is.</summary>
    public static double Above(double z) => z < Tail ? Below(-z) : Density(z) * MillsRatio(z);

    /// <summary>The probability above a value over the density there, also where both are too small for a double.</summary>
    public static double MillsRatio(double z)
    {
        if (z < Tail)
        {
            return Below(-z) / Density(z);
        }

        double fraction = z;
        for (int term = FractionTerms; term > 0; term--)
        {
            fraction = z + term / fraction;
        }

        return 1 / fraction;
    }

    public static double Quantile(double probability)
    {
        double low = -Reach;
        double high = Reach;
        while (high - low > 1e-13)
        {
            double middle = (low + high) / 2;
            (low, high) = Below(middle) < probability ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }
}
