using System.Runtime.CompilerServices;

namespace LayoutFarm.Numerics;

/// <summary>Exponential draws of mean 1, by a logarithm from a table and a short series. They round alike everywhere.</summary>
internal static class ExponentialDraw
{
    private const int MantissaBits = 52;
    private const int ExponentBias = 1023;

    // With more, the series could be shorter, and the table would crowd the first cache.
    private const int TableBits = 7;

    // For the middle of each step of the mantissa.
    private static readonly (double Inverse, double Log)[] Steps = [.. Enumerable.Range(0, 1 << TableBits)
        .Select(step => 1 + (step + 0.5) / (1 << TableBits))
        .Select(middle => (1 / middle, PortableMath.Log(middle)))];

    /// <summary>It takes exactly one number from the stream.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential(this Rng rng)
    {
        long bits = BitConverter.DoubleToInt64Bits(1 - rng.Unit());
        long fraction = bits & ((1L << MantissaBits) - 1);
        double mantissa = BitConverter.Int64BitsToDouble(fraction | ((long)ExponentBias << MantissaBits));
        (double inverse, double log) = Steps[fraction >> (MantissaBits - TableBits)];
        double rest = mantissa * inverse - 1;
        double series = rest * (1 - rest * (1.0 / 2 - rest * (1.0 / 3 - rest * (1.0 / 4 - rest * (1.0 / 5)))));
        return Math.Abs((ExponentBias - (bits >> MantissaBits)) * PortableMath.Ln2 - log - series);
    }
}
