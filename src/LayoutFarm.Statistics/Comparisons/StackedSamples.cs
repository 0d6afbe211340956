using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>Several samples end to end, as models take them.</summary>
internal sealed class StackedSamples(IReadOnlyList<Sample> samples)
{
    public IReadOnlyList<Sample> Samples => samples;

    public double[] Values { get; } = [.. samples.SelectMany(sample => sample.Values)];

    public Partition Groups { get; } = Partition.Of(samples.SelectMany((sample, i) => sample.Values.Select(_ => i)));

    public Partition? Blocks { get; } =
        samples.All(sample => sample.Blocks is not null) ? Partition.Of(samples.SelectMany(sample => sample.Blocks ?? [])) : null;

    public Partition? Strata { get; } =
        samples.All(sample => sample.Strata is not null) ? Partition.Of(samples.SelectMany(sample => sample.Strata ?? [])) : null;

    /// <summary>The classes within which values are comparable.</summary>
    public Partition Peers => field ??= Blocks ?? Strata ?? Partition.Whole(Values.Length);

    /// <summary>The values of one sample in one stratum.</summary>
    public Partition Cells => Strata is null ? Groups : Groups.Cross(Strata);

    /// <summary>Whether every block holds the whole of every sample.</summary>
    public bool IsComplete => Blocks is null || (!HasParts && (long)Blocks.Count * samples.Count == Values.Length);

    public bool HasParts => samples[0].Parts is not null;

    /// <summary>Its first term is that of the samples.</summary>
    public Anova Anova => field ??= Anova.Of(Values, Strata is null ? [Groups] : [Groups, Strata], Blocks);

    public StackedSamples ForRanks() =>
        samples.All(sample => sample.Scores is null) ? this : new([.. samples.Select(sample => sample.ForRanks())]);

    public StackedSamples Finite() =>
        samples.All(sample => sample.IsFinite) ? this : new([.. samples.Select(sample => sample.Finite())]);

    /// <summary>The blocks that hold every sample; null when there are none.</summary>
    public StackedSamples? CompleteBlocks()
    {
        if (IsComplete)
        {
            return this;
        }

        HashSet<int> complete = [.. samples.SelectMany(sample => sample.Blocks!).CountBy(block => block)
            .Where(block => block.Value == samples.Count).Select(block => block.Key)];
        return complete.Count == 0 || HasParts ? null
            : new([.. samples.Select(sample => sample.Where(i => complete.Contains(sample.Blocks![i])))]);
    }

    /// <summary>Summarises, class by class, figures that stand beside the values.</summary>
    public static Summary[] Summaries(Partition classes, double[] figures) =>
        [.. classes.Members.Select(members => new Summary(members.Select(i => figures[i])))];
}
