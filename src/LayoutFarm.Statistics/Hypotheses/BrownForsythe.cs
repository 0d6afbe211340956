using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Tests whether groups spread alike, by an ANOVA of the distances from their medians.</summary>
internal static class BrownForsythe
{
    /// <summary>Groups of fewer than three are left out: two values are always equally far from their median.</summary>
    public static TestResult? Test(IEnumerable<Summary> groups)
    {
        Summary[] usable = [.. groups.Where(group => group.Count > 2)];
        double[] distances = [.. usable.SelectMany(group => group.Sorted.Select(value => Math.Abs(value - group.Median)))];
        var owners = Partition.Of(usable.SelectMany((group, i) => Enumerable.Repeat(i, group.Count)));
        return usable.Length < 2 ? null : Anova.Of(distances, [owners]).Terms[0].Test;
    }
}
