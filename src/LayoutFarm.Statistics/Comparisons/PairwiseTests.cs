using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Families of tests on pairs of samples. A pair that a test cannot take is left out of its family.</summary>
/// <param name="data">The samples.</param>
/// <param name="family">The pairs to test.</param>
/// <param name="alpha">The chance that any interval of a family misses.</param>
/// <param name="pooled">What stands in for the samples' own error term, if anything.</param>
internal sealed class PairwiseTests(StackedSamples data, PairFamily family, double alpha, ErrorTerm? pooled = null)
{
    private readonly int _groups = data.Samples.Count;
    private readonly StackedSamples _finite = data.Finite();

    /// <summary>The Tukey–Kramer method, on complete blocks.</summary>
    public IReadOnlyList<PairTest> Tukey => field ??= CommonVariance(
        df => StudentizedRange.Critical(alpha, _groups, df) / Constants.Sqrt2,
        (t, df) => new(
            Math.Abs(t) * Constants.Sqrt2, StudentizedRange.UpperTail(Math.Abs(t) * Constants.Sqrt2, _groups, df), df));

    /// <summary>Scheffé's method, on complete blocks.</summary>
    public IReadOnlyList<PairTest> Scheffe => field ??= CommonVariance(
        df => Math.Sqrt((_groups - 1) * TailProbability.Critical(f => TailProbability.F(f, _groups - 1, df), alpha)),
        (t, df) => TestResult.OfF(t * t / (_groups - 1), _groups - 1, df));

    /// <summary>Paired or Welch t-tests, with Holm's correction and Bonferroni's intervals.</summary>
    public IReadOnlyList<PairTest> TTests => field ??= family.Test(_finite.Samples, Paired ? PairedT : WelchT);

    /// <summary>Wilcoxon or Mann–Whitney tests, with Holm's correction.</summary>
    public IReadOnlyList<PairTest> RankTests => field ??= family.Test(data.ForRanks().Samples, Paired ? SignedRank : RankSum);

    /// <summary>Two-sample Kolmogorov–Smirnov tests, with Holm's correction.</summary>
    public IReadOnlyList<PairTest> Distributions => field ??= family.Test(data.Samples, (a, b) =>
        PairFamily.Uncorrected(KolmogorovSmirnov.TwoSample(a.Values, b.Values), a.Values.Length + b.Values.Length));

    /// <summary>
    /// Whether t-tests must stand in, because most rank tests could not reach alpha. Where the samples are large enough, but
    /// too few values differ for even one test on its own, they may not: a t-test finds too many differences in such data.
    /// </summary>
    public bool TooFewForRanks => !Mostly(pair => pair.LeastP < alpha)
        && (UsualSize < FewestForRanks() || Mostly(pair => pair.Test.LeastP < alpha));

    /// <summary>The fewest values in each sample with which a difference that never varies is significant.</summary>
    public int FewestForUnvarying => 2 + (int)Math.Log(family.Size / alpha, 4);

    private bool Paired => data.Blocks is not null;

    private double UsualSize => new Summary(data.Cells.Members.Select(cell => (double)cell.Length)).Median;

    /// <summary>The fewest values in each sample and stratum with which the rank tests could reach alpha.</summary>
    public int FewestForRanks() => Enumerable.Range(1, int.MaxValue - 1).First(size =>
    {
        double[] high = [.. Enumerable.Range(1, size).Select(value => (double)value)];
        var apart = new Stratum(Array.ConvertAll(high, value => -value), high);
        TestResult test = Paired ? Wilcoxon.Test(high) : MannWhitney.Test([.. Enumerable.Repeat(apart, data.Strata?.Count ?? 1)]);
        return family.Size * test.P < alpha;
    });

    // At least half of the pairs that differ at all.
    private bool Mostly(Func<PairTest, bool> holds) =>
        2 * RankTests.Count(holds) >= Math.Max(1, RankTests.Count(pair => pair.Test.LeastP < 1));

    private static PairTest? SignedRank(Sample a, Sample b) =>
        a.Less(b) is [_, ..] differences ? PairFamily.Uncorrected(Wilcoxon.Test(differences), differences.Length) : null;

    private static PairTest? RankSum(Sample a, Sample b) =>
        a.Beside(b) is [_, ..] strata ? PairFamily.Uncorrected(MannWhitney.Test(strata), strata.Sum(one => one.Count)) : null;

    // Without variation t is infinite, but p is not zero. Two independent draws from one distribution differ by a given
    // amount at most one time in four, so that bounds the chance of each pair after the first repeating the difference.
    private static PairTest Unvarying(double difference, int repeats, int count)
    {
        double p = difference == 0 ? 1 : Math.Pow(4, -repeats);
        double t = difference == 0 ? 0 : difference * double.PositiveInfinity;
        var test = new TestResult(t, p) { Direction = Math.Sign(difference), LeastP = difference == 0 ? 0 : p };
        return PairFamily.Uncorrected(test, count) with { Difference = difference };
    }

    private PairTest? PairedT(Sample a, Sample b) => a.Less(b) is not [var first, _, ..] differences ? null
        : TTest.Paired(differences) is { } test ? WithInterval(test, differences.Length)
        : Unvarying(first, differences.Length - 1, differences.Length);

    private PairTest? WelchT(Sample a, Sample b)
    {
        Stratum[] strata = a.Beside(b);
        int count = strata.Sum(stratum => stratum.Count);
        int repeats = strata.Select(stratum => Math.Min(stratum.A.Length, stratum.B.Length) - 1).DefaultIfEmpty().Min();
        return TTest.Welch(strata) is { } test ? WithInterval(test, count)
            : repeats > 0 ? Unvarying(Stratum.MeanDifference(strata), repeats, count)
            : null;
    }

    private PairTest WithInterval(TTest test, int count) => PairFamily.Uncorrected(test.Result, count) with
    {
        Difference = test.Difference,
        Interval = new(() => test.Interval(alpha / family.Size)),
    };

    private PairTest[] CommonVariance(Func<int, double> critical, Func<double, int, TestResult> test)
    {
        if (_finite.CompleteBlocks() is not { } complete
            || (pooled ?? ErrorTerm.Of(complete.Anova)) is not { Squares: > 0, Df: > 0 } error)
        {
            return [];
        }

        var margin = new Lazy<double>(() => critical(error.Df));
        return [.. family.Pairs().Select(pair => Test(pair.A, pair.B)).OfType<PairTest>()];

        // In complete blocks the mean of the differences is the difference of the means.
        PairTest? Test(int a, int b)
        {
            if (complete.Samples[a].Beside(complete.Samples[b]) is not [var first, ..] strata)
            {
                return null;
            }

            double difference = Stratum.MeanDifference(strata);
            double standardError = Math.Sqrt(error.Variance / strata.Sum(stratum => stratum.Weight));
            TestResult result = test(difference / standardError, error.Df) with { Direction = Math.Sign(difference) };
            return new(a, b, result, result.P)
            {
                Count = Paired ? first.A.Length : strata.Sum(stratum => stratum.Count),
                Difference = difference,
                Interval = new(() => Interval.Around(difference, margin.Value * standardError)),
            };
        }
    }
}
