using LayoutFarm.Statistics.Hypotheses;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Compares how often something succeeds: by the sign test in a paired design, and otherwise by Fisher's.</summary>
/// <param name="samples">Each value is 1 or 0, or in a paired design the share of its block's trials that succeeded.</param>
internal sealed class RateTests(IReadOnlyList<Sample> samples)
{
    private readonly Dictionary<PairFamily, PairTest[]> _made = [];

    public IReadOnlyList<Sample> Samples => samples;

    public bool Paired => samples[0].Blocks is not null;

    /// <summary>Tests that include every pair of one sample, with Holm's correction.</summary>
    public IReadOnlyList<PairTest> With(int sample)
    {
        var family = new PairFamily(samples.Count, sample);
        return _made.GetValueOrDefault(family) ?? (_made[family] = family.Test(samples, Paired ? Signs : Counts));
    }

    /// <summary>Whether there are enough failures for any pair to differ significantly, wherever they fell.</summary>
    public bool CanTell(double alpha)
    {
        double[] rates = [.. samples.Select(sample => sample.Summary.Mean)];
        int[] extremes = [Array.IndexOf(rates, rates.Min()), Array.IndexOf(rates, rates.Max())];
        return extremes.SelectMany(With).Any(pair => pair.LeastP < alpha);
    }

    private static PairTest? Signs(Sample a, Sample b) =>
        a.Less(b) is [_, ..] differences ? PairFamily.Uncorrected(SignTest.Test(differences), differences.Length) : null;

    private static PairTest? Counts(Sample a, Sample b) =>
        a.Beside(b) is [_, ..] strata ? PairFamily.Uncorrected(FisherExact.Test(strata), strata.Sum(one => one.Count)) : null;
}
