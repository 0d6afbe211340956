using LayoutFarm.Simulation;

namespace LayoutFarm;

/// <summary>Monte Carlo simulation of a layout's cost under uncertain flows.</summary>
public static class FlowSimulation
{
    internal const int DefaultSamples = 10_000;

    /// <summary>
    /// Draws every flow <paramref name="samples"/> times and summarises the costs. The draws depend only on the
    /// problem's flows and the seed, so layouts simulated with one seed are compared on the same draws.
    /// </summary>
    /// <exception cref="InputException">The problem is unusable, or the layout is not one of this problem.</exception>
    public static CostSample Run(Problem problem, Layout layout, int samples = DefaultSamples, long seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(samples, Limits.Samples);
        double meanCost = Evaluator.Evaluate(problem, layout).Cost;
        double[] distances = Evaluator.FlowDistances(problem, layout);
        var sampler = new CostSampler(problem.Flows.Select((flow, i) => (flow.Amount, flow.UnitCost * distances[i])), seed);

        var costs = new double[samples];
        for (int start = 0; start < samples; start += CostSampler.Batch)
        {
            sampler.Draw(meanCost, costs.AsSpan(start, Math.Min(CostSampler.Batch, samples - start)));
        }

        return new CostSample(costs);
    }

    /// <summary>The number asked for, or else the default where anything is uncertain and none where nothing is.</summary>
    internal static int SamplesFor(Problem problem, int? requested) =>
        requested ?? (problem.IsUncertain ? DefaultSamples : 0);
}
