using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Orders samples, and finds the best one and those that cannot be told from it, by tests that suit the data.</summary>
internal sealed class Comparison
{
    /// <summary>With more samples than this, only the pairs that include the best are tested.</summary>
    public const int MostForAllPairs = 30;

    private readonly StackedSamples _all, _finite;
    private readonly int _sign;

    /// <param name="samples">One or more, each with a finite value.</param>
    /// <param name="alpha">The chance of finding any difference where there is none.</param>
    /// <param name="maximise">Whether more is better.</param>
    /// <param name="lead">Overrides the choice of tests.</param>
    public Comparison(IReadOnlyList<Sample> samples, double alpha, bool maximise = false, Lead lead = Lead.Auto)
    {
        _all = new StackedSamples(samples);
        Alpha = alpha;
        _sign = maximise ? -1 : 1;
        _finite = _all.Finite();
        Assumptions = Assumptions.Of(_finite);
        WantsRanks = lead == Lead.Ranks
            || (lead == Lead.Auto && (HasInfinite || !Assumptions.Normal || !Assumptions.SpreadAlike));
        Basis = ChooseBasis(new PairwiseTests(_all, [], alpha).RanksCanTell || lead == Lead.Ranks);

        Partition blocks = _all.Blocks ?? Partition.Whole(_all.Values.Length);
        double middle = ((_all.Blocks is null ? _all.Values.Length : samples.Count) + 1) / 2.0;
        MeanRanks = [.. _all.BySample(RankAnova.CentredRanks(_all.Values, blocks)).Select(ranks => middle + _sign * ranks.Mean)];

        // Where blocks are incomplete, a sample must not gain from having missed the hard ones.
        Summary[] means = _finite.BySample(
            _finite.IsComplete || Basis == VerdictBasis.None ? _finite.Values : _finite.Blocks!.Centre(_finite.Values));
        OrderedByRanks = Basis == VerdictBasis.Ranks || (HasInfinite && lead != Lead.Anova);
        Order = [.. Positions.OrderBy(i => OrderedByRanks ? MeanRanks[i] : 0).ThenBy(i => _sign * means[i].Mean)];
        Pairs = new PairwiseTests(_all, [.. PairsToTest()], alpha);
    }

    public IReadOnlyList<Sample> Samples => _all.Samples;

    public double Alpha { get; }

    public bool Paired => _all.Blocks is not null;

    public bool HasInfinite => _finite != _all;

    /// <summary>Whether every block holds every sample.</summary>
    public bool IsComplete => _all.IsComplete;

    public Assumptions Assumptions { get; }

    /// <summary>Whether rank tests are called for. They lead unless the samples are too small for them.</summary>
    public bool WantsRanks { get; }

    public VerdictBasis Basis { get; }

    /// <summary>Each sample's mean rank within blocks, or among all values when unpaired. The best value has rank 1.</summary>
    public IReadOnlyList<double> MeanRanks { get; }

    public bool OrderedByRanks { get; }

    /// <summary>The positions of the samples, best first.</summary>
    public IReadOnlyList<int> Order { get; }

    public int Best => Order[0];

    public PairwiseTests Pairs { get; }

    /// <summary>By sample, the corrected p-value of its being worse than the best; never below the overall test's.</summary>
    /// <remarks>A t-test sees only the finite values. Where those favour the sample that ranks lower, it is left out.</remarks>
    public IReadOnlyDictionary<int, double> AgainstBest => field ??= Deciding
        .Where(pair => pair.A == Best || pair.B == Best)
        .Where(pair => !(_sign * (pair.A == Best ? pair.Difference : -pair.Difference) > 0))
        .ToDictionary(pair => pair.A == Best ? pair.B : pair.A, pair => Math.Max(pair.P, Gate?.P ?? 0));

    /// <summary>The best sample and those not shown to be worse, best first.</summary>
    public IReadOnlyList<int> Leaders => field ??= [.. Order.Where(i => Basis == VerdictBasis.Constant
        ? Samples[i].Values[0] == Samples[Best].Values[0]
        : Gate?.P >= Alpha || AgainstBest.GetValueOrDefault(i, 1) >= Alpha)];

    public TestResult? AnovaTest => _finite.Anova.Terms[0].Test;

    public TestResult? RankTest => field ??= RankAnova.Test(_all.Values, _all.Groups, _all.Blocks);

    public TestResult? WelchTest => Paired ? null : WelchAnova.Test([.. Samples.Select(sample => sample.Summary)]);

    /// <summary>The family of pair tests that the verdict rests on.</summary>
    public IReadOnlyList<PairTest> Deciding => Basis switch
    {
        VerdictBasis.Anova => Pairs.Tukey,
        VerdictBasis.Ranks => Pairs.RankTests,
        VerdictBasis.TTests => Pairs.TTests,
        _ => [],
    };

    /// <summary>The overall test that must find a difference before any pair counts. Two samples need none.</summary>
    private TestResult? Gate =>
        Samples.Count == 2 ? null : Basis == VerdictBasis.Anova ? AnovaTest : Basis == VerdictBasis.Ranks ? RankTest : null;

    private IEnumerable<int> Positions => Enumerable.Range(0, Samples.Count);

    private VerdictBasis ChooseBasis(bool ranksCanTell)
    {
        if (Samples.Count == 1 || _finite.Anova.Fit.ErrorDf == 0 && !(HasInfinite && ranksCanTell))
        {
            return VerdictBasis.None;
        }

        if (!HasInfinite && Samples.All(sample => sample.Summary.Variance == 0))
        {
            // Two runs of each agree by chance as often as one time in eight.
            return Samples.All(sample => sample.Values.Length > 2) ? VerdictBasis.Constant : VerdictBasis.None;
        }

        // Samples that copy each other, as when a setting has no effect, would shrink the pooled variance.
        int distinct = Samples.DistinctBy(sample => (sample.Summary.Mean, sample.Summary.Variance, sample.Values[0])).Count();
        bool copies = Paired && distinct < Samples.Count;
        return AnovaTest is null || (WantsRanks && ranksCanTell) ? VerdictBasis.Ranks
            : WantsRanks || !_finite.IsComplete || copies ? VerdictBasis.TTests
            : VerdictBasis.Anova;
    }

    private IEnumerable<(int A, int B)> PairsToTest() => Samples.Count <= MostForAllPairs
        ? Positions.SelectMany(a => Positions.Skip(a + 1).Select(b => (a, b)))
        : Order.Skip(1).Select(other => (Best, other));
}
