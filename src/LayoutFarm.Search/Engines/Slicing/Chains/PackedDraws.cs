using System.Runtime.CompilerServices;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>Several small draws from one random word.</summary>
internal struct PackedDraws(ulong bits)
{
    private ulong _bits = bits;

    /// <summary>Reads the word as a fraction. The draw is the whole part of a product, and the rest serves the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count)
    {
        int drawn = (int)(((_bits >> 32) * (uint)count) >> 32);
        _bits *= (uint)count;
        return drawn;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BelowExcept(int count, int excepted)
    {
        int drawn = Below(count - 1);
        return drawn + (drawn >= excepted ? 1 : 0);
    }
}
