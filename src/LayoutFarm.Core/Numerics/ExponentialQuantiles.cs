using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutFarm.Numerics;

/// <summary>Quantiles of the exponential distribution. Drawing one spares a Metropolis step its logarithm.</summary>
internal static class ExponentialQuantiles
{
    // More would reach further into the tail, and crowd the search's own data out of the first cache.
    public const int Count = 1024;

    private static readonly double[] Doubles = Table<double>();

    /// <summary>The rise in cost that a step at this temperature may bring and still be accepted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Allowance(this Rng rng, double temperature) => temperature * Doubles[rng.Below(Count)];

    public static T[] Table<T>()
        where T : INumberBase<T> =>
        [.. Enumerable.Range(0, Count).Select(i => T.CreateTruncating(-PortableMath.Log((i + 0.5) / Count)))];
}
