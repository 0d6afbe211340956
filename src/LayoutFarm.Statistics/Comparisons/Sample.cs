using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>The results of one of the things compared.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Values">An infinite value is a run without a solution: rank tests place it last, and means leave it out.</param>
/// <param name="Blocks">In a paired design, each value's block, none of them twice; otherwise null.</param>
internal sealed record Sample(string Name, double[] Values, int[]? Blocks = null)
{
    /// <summary>In an unpaired design, each value's stratum, if there are several. Values are compared only within one.</summary>
    public int[]? Strata { get; init; }

    /// <summary>What rank tests see in place of means, since a mean cannot hold a run without a solution.</summary>
    public double[]? Scores { get; init; }

    /// <summary>Null unless the values are means, and not of the same parts in every sample.</summary>
    public BlockParts? Parts { get; init; }

    /// <summary>Likewise for <see cref="Scores"/>.</summary>
    public BlockParts? ScoreParts { get; init; }

    /// <summary>What was taken from every result of every sample, so that a large offset costs no digits.</summary>
    public double Origin { get; init; }

    /// <summary>Of the finite values, of which there must be one.</summary>
    public Summary Summary => field ??= new(Values.Where(double.IsFinite));

    public bool IsFinite => Values.All(double.IsFinite);

    public Sample Finite() => IsFinite ? this : Where(i => double.IsFinite(Values[i]));

    public Sample ForRanks() => Scores is null ? this : new(Name, Scores, Blocks) { Parts = ScoreParts };

    public Sample Where(Func<int, bool> keep) => new(Name, Keep(Values, keep)!, Keep(Blocks, keep))
    {
        Strata = Keep(Strata, keep),
        Scores = Keep(Scores, keep),
        Parts = Parts,
        ScoreParts = ScoreParts,
        Origin = Origin,
    };

    /// <summary>In a paired design, its values less the other's, in the blocks that both have.</summary>
    public double[] Less(Sample other)
    {
        if (Parts is null && Blocks.AsSpan().SequenceEqual(other.Blocks))
        {
            return RoundingNoise.Differences(Values, other.Values, Origin);
        }

        (double Own, double Other)[] pairs = Parts?.Beside(other.Parts!) ?? [.. Blocks!.Index().Join(
            other.Blocks!.Index(), own => own.Item, its => its.Item, (own, its) => (Values[own.Index], other.Values[its.Index]))];
        return RoundingNoise.Differences([.. pairs.Select(pair => pair.Own)], [.. pairs.Select(pair => pair.Other)], Origin);
    }

    /// <summary>In an unpaired design, its values beside the other's, in the strata that both have.</summary>
    public Stratum[] Beside(Sample other) =>
        [.. ByStratum().Join(other.ByStratum(), own => own.Key, its => its.Key, (own, its) => new Stratum([.. own], [.. its]))];

    /// <summary>Half the width of Student's interval for the mean; null where no stratum has two finite values.</summary>
    public double? MeanMargin(double alpha)
    {
        Sample finite = Finite();
        LinearFit fit = LinearFit.Of(finite.Values, finite.Strata is { } strata ? [Partition.Of(strata)] : []);
        return fit.ErrorDf == 0 ? null
            : TailProbability.CriticalT(alpha, fit.ErrorDf) * Math.Sqrt(fit.ErrorSquares / fit.ErrorDf / finite.Values.Length);
    }

    private static T[]? Keep<T>(T[]? all, Func<int, bool> keep) => all?.Where((_, i) => keep(i)).ToArray();

    private IEnumerable<IGrouping<int, double>> ByStratum() =>
        Enumerable.Range(0, Values.Length).GroupBy(i => Strata?[i] ?? 0, i => Values[i]);
}
