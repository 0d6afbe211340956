using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Statistics.Comparisons;

/// <summary>
/// The values behind a sample's block means, where samples lack different ones. Two means of different parts would differ by
/// the luck of those parts, so a pair is compared on the parts that both have.
/// </summary>
/// <param name="Values">Finite, in the order of their blocks.</param>
internal sealed record BlockParts(IReadOnlyList<(int Block, int Stratum, double Value)> Values)
{
    /// <summary>For each block with a part in common, the mean of its own such parts and of the other's.</summary>
    public (double Own, double Other)[] Beside(BlockParts other) => [.. Values
        .Join(other.Values, own => (own.Block, own.Stratum), its => (its.Block, its.Stratum), (own, its) => (own, its))
        .GroupBy(pair => pair.own.Block)
        .Select(block => (Mean(block.Select(pair => pair.own.Value)), Mean(block.Select(pair => pair.its.Value))))];

    private static double Mean(IEnumerable<double> values) => new Summary(values).Mean;
}
