using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutFarm.Numerics;

namespace LayoutFarm.Simulation;

/// <summary>
/// Single-precision series in each lane. The framework's versions fuse multiplications and additions where the
/// processor can, so their bits vary between machines.
/// </summary>
internal static class SimdMath
{
    private const int HalfRootTwoBits = 0x3F3504F3;
    private const int OneBits = 0x3F800000;

    // Leaves room in a float to multiply the result.
    private const float MostExponent = 60;

    /// <summary>The natural logarithm of positive normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Log(Vector<float> x)
    {
        Vector<int> bits = Vector.AsVectorInt32(x);
        Vector<int> exponent = (bits - new Vector<int>(HalfRootTwoBits)) >> 23;
        Vector<float> mantissa = Vector.AsVectorSingle(bits - (exponent << 23));
        Vector<float> z = (mantissa - All(1)) / (mantissa + All(1));
        Vector<float> square = z * z;
        Vector<float> series = All(2) + square * (All(2f / 3) + square * (All(2f / 5) + square * All(2f / 7)));
        return z * series + Vector.ConvertToSingle(exponent) * (float)PortableMath.Ln2;
    }

    /// <summary>exp x − 1, to full precision near zero too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> ExpMinusOne(Vector<float> x)
    {
        x = Vector.ClampNative(x, All(-MostExponent), All(MostExponent));
        Vector<float> twos = Vector.Floor(x * (float)(1 / PortableMath.Ln2) + All(0.5f));
        Vector<float> rest = x - twos * (float)PortableMath.Ln2;
        Vector<float> tail = All(1f / 24) + rest * (All(1f / 120) + rest * (All(1f / 720) + rest * All(1f / 5040)));
        Vector<float> series = rest * (All(1) + rest * (All(1f / 2) + rest * (All(1f / 6) + rest * tail)));
        Vector<float> power = Vector.AsVectorSingle((Vector.ConvertToInt32(twos) << 23) + new Vector<int>(OneBits));
        return series * power + (power - All(1));
    }

    /// <summary>The sine of angles between −π/2 and π/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Sin(Vector<float> x)
    {
        Vector<float> square = x * x;
        Vector<float> tail = All(1f / 5040) - square * (All(1f / 362880) - square * All(1f / 39916800));
        return x * (All(1) - square * (All(1f / 6) - square * (All(1f / 120) - square * tail)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> All(float value) => new(value);
}
