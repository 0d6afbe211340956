using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Hypotheses;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Chooses the tests that suit some samples, and makes them. It names no winner.</summary>
internal sealed class Comparison
{
    private readonly StackedSamples _all, _finite, _ranked;
    private readonly Dictionary<PairFamily, PairwiseTests> _pairs = [];
    private readonly ErrorTerm? _pooled;
    private readonly int _sign;

    /// <param name="samples">One or more, each with a finite value.</param>
    /// <param name="alpha">The chance of finding any difference where there is none.</param>
    /// <param name="maximise">Whether more is better.</param>
    /// <param name="lead">Overrides the choice of tests.</param>
    /// <param name="preferRanks">Whether rank tests are called for even if ANOVA's assumptions hold.</param>
    /// <param name="residual">That of a factorial model whose means the samples are, on the scale of those means.</param>
    public Comparison(
        IReadOnlyList<Sample> samples, double alpha, bool maximise = false, Lead lead = Lead.Auto, bool preferRanks = false,
        ErrorTerm? residual = null)
    {
        Alpha = alpha;
        _sign = maximise ? -1 : 1;
        _all = new StackedSamples(samples);
        _finite = _all.Finite();
        _ranked = _all.ForRanks();
        Assumptions = Assumptions.Of(_finite);
        MeanRanks = MeanRanksOf(_ranked, _sign);
        bool doubted = preferRanks || HasUnsolved || !Assumptions.Normal || !Assumptions.SpreadAlike;
        WantsRanks = lead == Lead.Ranks || (lead == Lead.Auto && doubted);
        Basis = ChooseBasis(lead);
        if (residual is not null && Basis != VerdictBasis.TTests && OwnError.MayPoolInto(residual, Effect, alpha))
        {
            _pooled = residual;
            _pairs.Clear();
        }
    }

    public IReadOnlyList<Sample> Samples => _all.Samples;

    public double Alpha { get; }

    public bool Paired => _all.Blocks is not null;

    public bool Stratified => _all.Strata is not null;

    /// <summary>Whether some runs have no solution.</summary>
    public bool HasUnsolved => _finite != _all || _ranked != _all;

    /// <summary>Whether every block holds every sample.</summary>
    public bool IsComplete => _all.IsComplete;

    /// <summary>Whether the means are tested against the residual that was offered.</summary>
    public bool IsPooled => _pooled is not null;

    public Assumptions Assumptions { get; }

    /// <summary>Whether rank tests are called for. They lead unless the samples are too small for them.</summary>
    public bool WantsRanks { get; }

    public VerdictBasis Basis { get; }

    /// <summary>Each sample's mean rank within its blocks or strata, or among all values. The best value has rank 1.</summary>
    public IReadOnlyList<double> MeanRanks { get; }

    /// <summary>Each sample's mean, such that none gains from having missed the hard blocks or strata. Lower is better.</summary>
    public IReadOnlyList<double> Means => field ??= AdjustedMeans();

    public bool OrderedByRanks => Basis == VerdictBasis.Ranks || HasUnsolved;

    /// <summary>The positions of the samples by mean rank or by mean, best first, whatever order they came in.</summary>
    public IReadOnlyList<int> Order => field ??= [.. Enumerable.Range(0, Samples.Count)
        .OrderBy(i => Basis == VerdictBasis.Ranks && Samples.Count == 2 ? LeaningOfRankTest(i) : 0)
        .ThenBy(i => OrderedByRanks ? MeanRanks[i] : 0)
        .ThenBy(i => Means[i])
        .ThenBy(i => Array.ConvertAll(Samples[i].Values, value => _sign * value), Comparer<double[]>.Create(Lexically))
        .ThenBy(i => Samples[i].Name, StringComparer.Ordinal)];

    public TestResult? AnovaTest => (_pooled ?? OwnError).Test(Effect.Squares, Effect.Df);

    public TestResult? RankTest => field ??= RankAnova.Test(_ranked.Values, _ranked.Groups, _ranked.Peers);

    public TestResult? WelchTest => Paired || Stratified ? null : WelchAnova.Test([.. Samples.Select(sample => sample.Summary)]);

    /// <summary>The overall test that must find a difference before any pair counts. Two samples need none.</summary>
    public TestResult? Gate =>
        Samples.Count == 2 ? null : Basis == VerdictBasis.Anova ? AnovaTest : Basis == VerdictBasis.Ranks ? RankTest : null;

    private AnovaTerm Effect => _finite.Anova.Terms[0];

    private ErrorTerm OwnError => ErrorTerm.Of(_finite.Anova);

    /// <summary>Tests that include every pair of one sample.</summary>
    public PairwiseTests PairsWith(int sample)
    {
        var family = new PairFamily(Samples.Count, sample);
        return _pairs.GetValueOrDefault(family) ?? (_pairs[family] = new(_all, family, Alpha, _pooled));
    }

    /// <summary>Those of <see cref="PairsWith"/> that a verdict rests on.</summary>
    public IReadOnlyList<PairTest> DecidingWith(int sample) => Basis switch
    {
        VerdictBasis.Anova => PairsWith(sample).Tukey,
        VerdictBasis.Ranks => PairsWith(sample).RankTests,
        VerdictBasis.TTests => PairsWith(sample).TTests,
        _ => [],
    };

    /// <summary>For samples that never vary: positive if the first is the worse, and null if they share no stratum.</summary>
    public int? PlainOrder(int a, int b)
    {
        if (Samples[a].Beside(Samples[b]) is not [_, ..] strata)
        {
            return null;
        }

        double[] means = [strata.Average(stratum => stratum.A[0]), strata.Average(stratum => stratum.B[0])];
        means = RoundingNoise.RemoveFromMeans(means, Samples[0].Origin);
        return _sign * means[0].CompareTo(means[1]);
    }

    private static int Lexically(double[] a, double[] b) => a.AsSpan().SequenceCompareTo(b);

    private static double[] MeanRanksOf(StackedSamples data, int sign)
    {
        double size = data.Blocks is null ? (double)data.Values.Length / data.Peers.Count : data.Samples.Count;
        double[] centred = RankAnova.CentredRanks(data.Values, data.Peers);
        return [.. data.Groups.Members.Select(members => (size + 1) / 2 + sign * members.Average(i => centred[i]))];
    }

    // Winning more blocks is not winning the signed-rank test, which weighs each block by its difference.
    private int LeaningOfRankTest(int sample) =>
        PairsWith(0).RankTests is [var pair] ? _sign * pair.Test.Direction * (pair.A == sample ? 1 : -1) : 0;

    private double[] AdjustedMeans()
    {
        bool even = Basis == VerdictBasis.None || (!Stratified && (_finite.IsComplete || Basis == VerdictBasis.Constant));
        double[] values = even ? _finite.Values : _finite.Peers.Centre(_finite.Values);
        double[] means = [.. StackedSamples.Summaries(_finite.Groups, values).Select(summary => _sign * summary.Mean)];
        double size = Math.Abs(Samples[0].Origin) + _finite.Values.Max(Math.Abs);
        return RoundingNoise.RemoveFromMeans(means, size);
    }

    private VerdictBasis ChooseBasis(Lead lead)
    {
        if (Samples.Count == 1)
        {
            return VerdictBasis.None;
        }

        int bestRanked = Enumerable.Range(0, Samples.Count).MinBy(i => MeanRanks[i]);
        bool ranksLead = lead == Lead.Ranks || ((WantsRanks || AnovaTest is null) && !PairsWith(bestRanked).TooFewForRanks);
        if (OwnError.Df == 0 && !(HasUnsolved && ranksLead))
        {
            return VerdictBasis.None;
        }

        Summary[] cells = HasUnsolved ? [] : StackedSamples.Summaries(_all.Cells, _all.Values);
        if (!HasUnsolved && !_all.HasParts && cells.All(cell => cell.Variance == 0))
        {
            // Two runs of each agree by chance as often as one time in eight.
            return cells.All(cell => cell.Count > 2) ? VerdictBasis.Constant : VerdictBasis.None;
        }

        // Samples that copy each other, as when a setting has no effect, would shrink the pooled variance.
        int distinct = Samples.DistinctBy(sample => (sample.Summary.Mean, sample.Summary.Variance, sample.Values[0])).Count();
        bool copies = Paired && distinct < Samples.Count;
        return ranksLead ? VerdictBasis.Ranks
            : WantsRanks || AnovaTest is null || !_finite.IsComplete || copies ? VerdictBasis.TTests
            : VerdictBasis.Anova;
    }
}
