using System.Runtime.CompilerServices;
using LayoutFarm.Binary;

namespace LayoutFarm.Numerics;

/// <summary>
/// A SplitMix64 stream (Steele, Lea and Flood 2014). Streams are derived from who uses them and never shared, so no
/// result depends on the order in which threads run.
/// </summary>
internal sealed class Rng(ulong state)
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    /// <summary>The whole state, for checkpoints.</summary>
    public ulong State { get; set; } = state;

    /// <summary>The stream that belongs to one purpose, such as island 2, under a seed.</summary>
    public static Rng For(long seed, string purpose, long index = 0)
    {
        ulong state = Mix((ulong)seed + Golden);

        // Without at least one round here, a seed and an index could change places.
        foreach (char letter in purpose.DefaultIfEmpty())
        {
            state = Mix(state + Golden + letter);
        }

        return new Rng(Mix(state ^ Mix((ulong)index + Golden)));
    }

    /// <summary>Goes back by so many draws, even to before the first.</summary>
    public void Rewind(long draws) => State -= (ulong)draws * Golden;

    public void KeepIn(Archive archive) => State = archive.Kept(State);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next() => Mix(State += Golden);

    /// <summary>A whole number from 0 up to, but not including, <paramref name="count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next() >> 32) * (uint)count) >> 32);

    /// <summary>Any number below <paramref name="count"/> but one.</summary>
    public int BelowExcept(int count, int excepted) => (excepted + 1 + Below(count - 1)) % count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Coin() => (long)Next() < 0;

    /// <summary>A number in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Unit() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Below(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    /// <summary>The numbers from 0 up to <paramref name="count"/> in a random order.</summary>
    public int[] Permutation(int count)
    {
        int[] order = new int[count];
        FillPermutation(order);
        return order;
    }

    /// <summary>A <see cref="Permutation"/> made in place.</summary>
    public void FillPermutation(Span<int> order)
    {
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        Shuffle(order);
    }

    /// <summary>Exchanges two different items, if there are two.</summary>
    public void SwapTwo(Span<int> items)
    {
        if (items.Length > 1)
        {
            int i = Below(items.Length);
            int j = BelowExcept(items.Length, i);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
