using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Welch's (1951) test of equal means for independent groups whose variances may differ.</summary>
internal static class WelchAnova
{
    /// <summary>Null unless there are two groups or more and each varies.</summary>
    public static TestResult? Test(IReadOnlyList<Summary> groups)
    {
        int k = groups.Count;
        if (k < 2 || groups.Any(group => group.Variance == 0))
        {
            return null;
        }

        double total = groups.Sum(Weight);
        double mean = groups.Sum(group => Weight(group) * Excess(group)) / total;
        double between = groups.Sum(group => Weight(group) * Math.Pow(Excess(group) - mean, 2)) / (k - 1);
        double imbalance = groups.Sum(group => Math.Pow(1 - Weight(group) / total, 2) / (group.Count - 1)) / (k * k - 1.0);
        return TestResult.OfF(between / (1 + 2 * (k - 2) * imbalance), k - 1, 1 / (3 * imbalance));

        static double Weight(Summary group) => group.Count / group.Variance;

        double Excess(Summary group) => group.Mean - groups[0].Mean;
    }
}
