using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutFarm.Simulation;

/// <summary>One xoshiro128+ stream (Blackman and Vigna 2021) in each vector lane.</summary>
internal struct SimdRng
{
    public const int WordsPerLane = 4;

    private Vector<uint> _a, _b, _c, _d;

    /// <summary>Takes the lanes from <paramref name="first"/> on, out of a state stored word by word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SimdRng(uint[] state, int first)
    {
        int lanes = state.Length / WordsPerLane;
        _a = new(state, first);
        _b = new(state, lanes + first);
        _c = new(state, 2 * lanes + first);
        _d = new(state, 3 * lanes + first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Store(uint[] state, int first)
    {
        int lanes = state.Length / WordsPerLane;
        _a.CopyTo(state, first);
        _b.CopyTo(state, lanes + first);
        _c.CopyTo(state, 2 * lanes + first);
        _d.CopyTo(state, 3 * lanes + first);
    }

    /// <summary>Uniform draws in (−½, ½), symmetric about zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> NextCentred()
    {
        Vector<uint> bits = _a + _d;
        Vector<uint> shifted = _b << 9;
        _c ^= _a;
        _d ^= _b;
        _b ^= _c;
        _a ^= _d;
        _c ^= shifted;
        _d = (_d << 11) | (_d >> 21);

        // Odd 24-bit integers are exact as floats and never reach either end.
        return Vector.ConvertToSingle((Vector.AsVectorInt32(bits) >> 8) | Vector<int>.One) * (1f / (1 << 24));
    }

    /// <summary>Standard normal draws, by the Box–Muller transform.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> NextNormal()
    {
        Vector<float> radius = Vector.SquareRoot(SimdMath.Log(NextCentred() + new Vector<float>(0.5f)) * -2f);
        return radius * SimdMath.Sin(NextCentred() * MathF.PI);
    }
}
