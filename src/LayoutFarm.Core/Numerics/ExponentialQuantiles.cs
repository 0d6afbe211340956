using System.Numerics;

namespace LayoutFarm.Numerics;

/// <summary>Quantiles of the exponential distribution. Drawing one spares a Metropolis step its logarithm.</summary>
internal static class ExponentialQuantiles
{
    // More would reach further into the tail, and crowd the search's own data out of the first cache.
    public const int Count = 1024;

    public static T[] Table<T>()
        where T : INumberBase<T> =>
        [.. Enumerable.Range(0, Count).Select(i => T.CreateTruncating(-PortableMath.Log((i + 0.5) / Count)))];
}
