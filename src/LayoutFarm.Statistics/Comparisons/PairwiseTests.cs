using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Families of tests on pairs of samples. A pair that a test cannot take is left out of its family.</summary>
/// <param name="data">The samples.</param>
/// <param name="pairs">The pairs to test. The correction is for all pairs even so, since the data may have picked these.</param>
/// <param name="alpha">The chance that any interval of a family misses.</param>
internal sealed class PairwiseTests(StackedSamples data, IReadOnlyList<(int A, int B)> pairs, double alpha)
{
    private readonly int _groups = data.Samples.Count;
    private readonly StackedSamples _finite = data.Finite();

    /// <summary>The Tukey–Kramer method, on complete blocks.</summary>
    public IReadOnlyList<PairTest> Tukey => field ??= Pooled(
        df => StudentizedRange.Critical(alpha, _groups, df) / Constants.Sqrt2,
        (t, df) => new(
            Math.Abs(t) * Constants.Sqrt2, StudentizedRange.UpperTail(Math.Abs(t) * Constants.Sqrt2, _groups, df), df));

    /// <summary>Scheffé's method, on complete blocks.</summary>
    public IReadOnlyList<PairTest> Scheffe => field ??= Pooled(
        df => Math.Sqrt((_groups - 1) * TailProbability.Critical(f => TailProbability.F(f, _groups - 1, df), alpha)),
        (t, df) => TestResult.OfF(t * t / (_groups - 1), _groups - 1, df));

    /// <summary>Paired or Welch t-tests, with Holm's correction and Bonferroni's intervals.</summary>
    public IReadOnlyList<PairTest> TTests => field ??= Corrected(_finite, (a, b) =>
        (data.Blocks is null ? TTest.Welch(a, b) : TTest.Paired(a, b)) is { } test
            ? Uncorrected(test.Result) with { Difference = test.Difference, Interval = new(() => test.Interval(alpha / Family)) }
            : Unvarying(a, b));

    /// <summary>Wilcoxon or Mann–Whitney tests, with Holm's correction.</summary>
    public IReadOnlyList<PairTest> RankTests => field ??= Corrected(data, (a, b) => Uncorrected(RankTest(a, b)));

    /// <summary>Two-sample Kolmogorov–Smirnov tests, with Holm's correction.</summary>
    public IReadOnlyList<PairTest> Distributions =>
        field ??= Corrected(data, (a, b) => Uncorrected(KolmogorovSmirnov.TwoSample(a, b)));

    /// <summary>Whether samples of the usual size here, lying wholly apart, would pass the corrected rank test.</summary>
    public bool RanksCanTell
    {
        get
        {
            int size = (int)new Summary(data.Samples.Select(sample => (double)sample.Values.Length)).Median;
            double[] high = [.. Enumerable.Range(1, size).Select(value => (double)value)];
            return Family * RankTest(Array.ConvertAll(high, value => -value), high).P < alpha;
        }
    }

    private long Family => (long)_groups * (_groups - 1) / 2;

    private static PairTest Uncorrected(TestResult test) => new(0, 0, test, test.P);

    // Without variation t is infinite, but p is not zero. Two independent draws from one distribution differ by a given
    // amount at most one time in four, so that bounds the chance of each pair after the first repeating the difference.
    private static PairTest? Unvarying(double[] a, double[] b)
    {
        int count = Math.Min(a.Length, b.Length);
        double difference = a[0] - b[0];
        TestResult test = difference == 0 ? new(0, 1) : new(difference * double.PositiveInfinity, Math.Pow(4, 1 - count));
        return count < 2 ? null : Uncorrected(test) with { Difference = difference };
    }

    private TestResult RankTest(double[] a, double[] b) => data.Blocks is null ? MannWhitney.Test(a, b) : Wilcoxon.Test(a, b);

    private PairTest[] Pooled(Func<int, double> critical, Func<double, int, TestResult> test)
    {
        if (_finite.CompleteBlocks() is not { Anova: { ErrorVariance: double variance and > 0, Fit.ErrorDf: int df } } complete)
        {
            return [];
        }

        var margin = new Lazy<double>(() => critical(df));
        return [.. pairs.Select(pair =>
        {
            Summary a = complete.Samples[pair.A].Summary, b = complete.Samples[pair.B].Summary;
            double difference = a.Mean - b.Mean;
            double error = Math.Sqrt(variance * (1.0 / a.Count + 1.0 / b.Count));
            TestResult result = test(difference / error, df);
            return new PairTest(pair.A, pair.B, result, result.P)
            {
                Difference = difference,
                Interval = new(() => Interval.Around(difference, margin.Value * error)),
            };
        })];
    }

    private PairTest[] Corrected(StackedSamples source, Func<double[], double[], PairTest?> test)
    {
        PairTest[] made = [.. pairs
            .Select(pair => source.Samples[pair.A].Against(source.Samples[pair.B]) is ({ Length: > 0 } a, var b)
                && test(a, b) is { } result
                ? result with { A = pair.A, B = pair.B }
                : null)
            .OfType<PairTest>()];
        return [.. made.Zip(Holm.Adjust([.. made.Select(pair => pair.P)], Family), (pair, p) => pair with { P = p })];
    }
}
