using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Simulation;

namespace LayoutFarm.Search.Model.Risk;

/// <summary>
/// A fixed Latin hypercube of demands, each with mean 0 and sd 1, on which a search estimates every layout's CVaR. It has
/// streams of its own, so the simulation that follows a search is on fresh draws.
/// </summary>
internal sealed class DemandScenarios
{
    public const int Vectors = Count / CentreCost.Lanes;

    /// <summary>More columns follow skewed amounts more closely, and slow every estimate.</summary>
    public const int MostDrawn = 16;

    private const int Count = 2048;
    private const int DrawsPerStratum = 8;
    private const int Halvings = 7;

    // No distribution has its 95th percentile further above its mean than √19 standard deviations (Cantelli).
    private const float HighestQuantile = 4.4f;

    // Between the strata of a standard normal variable.
    private static readonly Lazy<double[]> Bounds =
        new(() => [.. Enumerable.Range(1, Count - 1).Select(i => NormalDistribution.Quantile((double)i / Count))]);

    private readonly float[][] _columns;

    /// <summary>Makes a column for each of the amounts, and a last one that is normal.</summary>
    /// <param name="amounts">What is drawn.</param>
    /// <param name="seed">The search's.</param>
    /// <param name="purpose">Scenarios of different purposes are independent.</param>
    /// <param name="ceiling">No draw is higher.</param>
    public DemandScenarios(IEnumerable<Quantity> amounts, long seed, string purpose, double ceiling = double.MaxValue)
    {
        float[][] drawn = [.. amounts.Select((amount, i) => Column(amount, Rng.For(seed, purpose, i), ceiling))];
        _columns = [.. drawn, Column(Quantity.Normal(100, 1), Rng.For(seed, purpose, drawn.Length), double.MaxValue)];
    }

    public int Columns => _columns.Length;

    public ReadOnlySpan<Vector512<float>> this[int column] => MemoryMarshal.Cast<float, Vector512<float>>(_columns[column]);

    /// <summary>Adds the columns, each times its spread, to the cost of every scenario.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<Vector512<float>> costs, ReadOnlySpan<float> spreads)
    {
        for (int column = 0; column < _columns.Length; column++)
        {
            ReadOnlySpan<Vector512<float>> draws = this[column];
            var spread = Vector512.Create(spreads[column]);
            for (int i = 0; i < costs.Length; i++)
            {
                costs[i] += draws[i] * spread;
            }
        }
    }

    /// <summary>The CVaR95 of costs that have a mean of 0 and this standard deviation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Cvar(ReadOnlySpan<Vector512<float>> costs, float sd)
    {
        // The CVaR is the least value of t + 20 E(cost − t)⁺, reached at the 95th percentile (Rockafellar and Uryasev
        // 2000). The function is flat there, so a rough percentile serves and nothing needs sorting.
        float low = 0;
        float high = HighestQuantile * sd;
        for (int halving = 0; halving < Halvings; halving++)
        {
            float middle = (low + high) / 2;
            (low, high) = CountAbove(costs, middle) > Count / CostTally.TailOdds ? (middle, high) : (low, middle);
        }

        Vector512<float> excess = Vector512<float>.Zero;
        Vector512<float> quantile = Vector512.Create(high);
        foreach (Vector512<float> cost in costs)
        {
            excess += Vector512.MaxNative(cost, quantile) - quantile;
        }

        return high + excess.Total() * CostTally.TailOdds / Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountAbove(ReadOnlySpan<Vector512<float>> costs, float level)
    {
        Vector512<float> bar = Vector512.Create(level);
        int count = 0;
        foreach (Vector512<float> cost in costs)
        {
            count += (int)ulong.PopCount(Vector512.GreaterThan(cost, bar).ExtractMostSignificantBits());
        }

        return count;
    }

    private static float[] Column(Quantity amount, Rng rng, double ceiling) =>
        ceiling == double.MaxValue && FittedNormal.Of(amount, ceiling) is { IsExponent: true } fit
            ? Lognormal(fit.Spread, amount.Mean / amount.Sd, rng)
            : Sampled(amount, rng, ceiling);

    // A few draws would decide a lognormal's tail, so each stratum has its exact mean.
    private static float[] Lognormal(double spread, double meanInSds, Rng rng)
    {
        double[] shares = [0, .. Bounds.Value.Select(z => NormalDistribution.Below(z - spread)), 1];
        float[] strata = [.. shares.Zip(shares.Skip(1), (low, high) => (float)((Count * (high - low) - 1) * meanInSds))];
        rng.Shuffle<float>(strata);
        return strata;
    }

    private static float[] Sampled(Quantity amount, Rng rng, double ceiling)
    {
        var sampler = new CostSampler([(amount, 1)], rng, ceiling);
        var draws = new double[Count * DrawsPerStratum];
        for (int start = 0; start < draws.Length; start += CostSampler.Batch)
        {
            sampler.Draw(amount.Mean, draws.AsSpan(start, CostSampler.Batch));
        }

        Array.Sort(draws);
        double[] strata = [.. draws.Chunk(DrawsPerStratum).Select(stratum => stratum.Sum(draw => draw - amount.Mean))];
        rng.Shuffle<double>(strata);
        var moments = default(RunningMoments);
        foreach (double value in strata)
        {
            moments.Add(value);
        }

        return [.. strata.Select(value => moments.Sd > 0 ? (float)((value - moments.Mean) / moments.Sd) : 0)];
    }
}
