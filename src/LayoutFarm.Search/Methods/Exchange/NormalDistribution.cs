using LayoutFarm.Numerics;

namespace LayoutFarm.Search.Methods.Exchange;

/// <summary>The standard normal distribution in portable arithmetic, since it decides when a search stops.</summary>
internal static class NormalDistribution
{
    private const double Reach = 8.5;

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
