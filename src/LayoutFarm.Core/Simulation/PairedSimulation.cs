namespace LayoutFarm.Simulation;

/// <summary>Several layouts on the same draws: each one's summary, and how each two differ from draw to draw.</summary>
/// <param name="Samples">The summaries, in the order of the layouts.</param>
/// <param name="Pairs">Every two layouts, ordered by the first and then by the second.</param>
internal sealed record PairedSimulation(IReadOnlyList<CostSample> Samples, IReadOnlyList<PairedDraws> Pairs)
{
    public static PairedSimulation Run(Problem problem, IReadOnlyList<Layout> layouts, int samples, long seed)
    {
        // A draw's part in the CVaR depends on the quantile, so the draws are made twice and never stored.
        CostSample[] summaries = [.. layouts.Select(layout => FlowSimulation.Run(problem, layout, samples, seed))];
        LifeCycleSampler[] samplers = [.. layouts.Select(layout => new LifeCycleSampler(problem, layout, seed))];
        double[][] costs = [.. layouts.Select(_ => new double[CostSampler.Batch])];
        PairedDraws[] pairs = [.. Enumerable.Range(0, layouts.Count).SelectMany(first =>
            Enumerable.Range(first + 1, layouts.Count - first - 1).Select(second => new PairedDraws(first, second)))];

        for (int left = samples; left > 0; left -= CostSampler.Batch)
        {
            int count = Math.Min(CostSampler.Batch, left);
            for (int i = 0; i < samplers.Length; i++)
            {
                samplers[i].Draw(costs[i].AsSpan(0, count));
            }

            foreach (PairedDraws pair in pairs)
            {
                for (int draw = 0; draw < count; draw++)
                {
                    double first = costs[pair.First][draw], second = costs[pair.Second][draw];
                    pair.Add(first - second, TailScore(first, summaries[pair.First]) - TailScore(second, summaries[pair.Second]));
                }
            }
        }

        return new(summaries, pairs);
    }

    // The CVaR is the mean of these scores, and to first order its sampling error is theirs.
    private static double TailScore(double cost, CostSample sample) =>
        sample.P95 + CostTally.TailOdds * Math.Max(0, cost - sample.P95);
}

/// <summary>What one layout costs more than another, draw by draw.</summary>
internal sealed class PairedDraws(int first, int second)
{
    private RunningMoments _cost, _tail;

    public int First => first;

    public int Second => second;

    /// <summary>Its mean is the difference of the mean costs.</summary>
    public RunningMoments Cost => _cost;

    /// <summary>Its mean is the difference of the CVaRs.</summary>
    public RunningMoments Tail => _tail;

    public void Add(double cost, double tail)
    {
        _cost.Add(cost);
        _tail.Add(tail);
    }
}
