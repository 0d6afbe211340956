using LayoutFarm.Cancellation;
using LayoutFarm.Problems;
using LayoutFarm.Simulation;

namespace LayoutFarm;

/// <summary>Monte Carlo simulation of a layout's cost under uncertain flows, move costs and time of change.</summary>
public static class FlowSimulation
{
    internal const int DefaultSamples = 10_000;

    /// <summary>
    /// Draws every uncertain amount <paramref name="samples"/> times and summarises the layout's total cost, which is its
    /// handling cost unless the problem has a horizon, a current layout or periods. The draws depend only on the problem
    /// and the seed, so layouts simulated with one seed are compared on the same draws.
    /// </summary>
    /// <exception cref="InputException">The problem is unusable, or the layout is not one of this problem.</exception>
    public static CostSample Run(Problem problem, Layout layout, int samples = DefaultSamples, long seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(samples, Limits.Samples);
        var sampler = new LifeCycleSampler(problem, layout, seed);
        var tally = new CostTally(samples);
        Span<double> batch = stackalloc double[CostSampler.Batch];
        for (int left = samples; left > 0; left -= batch.Length)
        {
            Interruption.Check();
            Span<double> costs = batch[..Math.Min(batch.Length, left)];
            sampler.Draw(costs);
            tally.Add(costs);
        }

        return tally.Summary();
    }

    /// <summary>The number asked for, or else the default where anything is uncertain and none where nothing is.</summary>
    internal static int SamplesFor(Problem problem, int? requested) =>
        requested ?? (problem.IsUncertain ? DefaultSamples : 0);
}
