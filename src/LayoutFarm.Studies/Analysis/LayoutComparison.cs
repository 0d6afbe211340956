using LayoutFarm.Simulation;
using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;

namespace LayoutFarm.Studies.Analysis;

/// <summary>Two or more layouts simulated on the same draws, with tests that block on the draw.</summary>
internal sealed class LayoutComparison
{
    /// <summary>This share of a cost is no difference: enough draws would find even the rounding of a mirror image.</summary>
    public const double Negligible = 1e-6;

    public LayoutComparison(Problem problem, IReadOnlyList<Layout> layouts, int samples, long seed, double alpha)
    {
        var simulation = PairedSimulation.Run(problem, layouts, samples, seed);
        Samples = simulation.Samples;
        Alpha = alpha;
        double noise = Negligible * Samples.Max(sample => sample.Mean);
        Difference[] means = Differences(simulation.Pairs.Select(pair => pair.Cost), noise, alpha);
        Difference[] tails = Differences(simulation.Pairs.Select(pair => pair.Tail), noise, alpha);

        // In a complete block design the error mean square is half the mean variance of the pairs' differences.
        int groups = layouts.Count;
        double errorDf = (groups - 1.0) * (samples - 1);
        double varianceOfMean = simulation.Pairs.Average(pair => pair.Cost.Variance) / 2 / samples;
        double between = means.Sum(mean => mean.Value * mean.Value) / groups / (groups - 1);
        Anova = between > 0 && varianceOfMean > 0 ? TestResult.OfF(between / varianceOfMean, groups - 1, errorDf) : null;
        Pairs = [.. simulation.Pairs.Select((pair, i) =>
            new LayoutPair(pair.First, pair.Second, means[i], tails[i], Tukey(means[i].Value)))];

        double Tukey(double difference) => difference == 0 ? 1
            : varianceOfMean == 0 ? 0
            : StudentizedRange.UpperTail(Math.Abs(difference) / Math.Sqrt(varianceOfMean), groups, errorDf);
    }

    public double Alpha { get; }

    public IReadOnlyList<CostSample> Samples { get; }

    /// <summary>The F test of equal mean costs; null where the means are equal or the differences never vary.</summary>
    public TestResult? Anova { get; }

    public IReadOnlyList<LayoutPair> Pairs { get; }

    public LayoutPair Pair(int one, int other) =>
        Pairs.First(pair => (pair.First, pair.Second) == (Math.Min(one, other), Math.Max(one, other)));

    private static Difference[] Differences(IEnumerable<RunningMoments> pairs, double noise, double alpha)
    {
        Difference[] tests = [.. pairs.Select(draws =>
        {
            var test = new TTest(draws.Mean, draws.Sd / Math.Sqrt(draws.Count), draws.Count - 1);
            return Math.Abs(draws.Mean) <= noise && test.StandardError <= noise ? new Difference(0, new(0, 0), 1)
                : test.StandardError == 0 ? new(draws.Mean, new(draws.Mean, draws.Mean), 0)
                : new(draws.Mean, test.Interval(alpha), test.Result.P);
        })];
        return [.. tests.Zip(Holm.Adjust([.. tests.Select(test => test.P)], tests.Length), (test, p) => test with { P = p })];
    }
}

/// <summary>What the first layout costs more than the second, with Tukey's p-value for their means.</summary>
internal sealed record LayoutPair(int First, int Second, Difference Mean, Difference Cvar95, double TukeyP);

/// <summary>A paired difference, its own confidence interval, and its p-value after Holm's correction for all pairs.</summary>
internal sealed record Difference(double Value, Interval Interval, double P);
