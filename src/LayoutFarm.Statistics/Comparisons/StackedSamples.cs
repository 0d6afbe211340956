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

    /// <summary>Whether every block holds every sample.</summary>
    public bool IsComplete => Blocks is null || (long)Blocks.Count * samples.Count == Values.Length;

    public Anova Anova => field ??= Anova.Of(Values, [Groups], Blocks);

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
        return complete.Count == 0 ? null
            : new([.. samples.Select(sample => sample.Where(i => complete.Contains(sample.Blocks![i])))]);
    }

    /// <summary>Summarises, sample by sample, figures that stand beside the values.</summary>
    public Summary[] BySample(double[] figures) =>
        [.. Groups.Members.Select(members => new Summary(members.Select(i => figures[i])))];
}
