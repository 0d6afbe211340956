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
