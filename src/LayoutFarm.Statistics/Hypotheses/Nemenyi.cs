using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Nemenyi's comparison of mean ranks after Friedman's test.</summary>
internal static class Nemenyi
{
    /// <summary>How far apart two mean ranks must be to differ significantly.</summary>
    public static double CriticalDifference(double alpha, int groups, int blocks) =>
        StudentizedRange.CriticalOfNormal(alpha, groups) * Math.Sqrt(groups * (groups + 1.0) / (12.0 * blocks));
}
