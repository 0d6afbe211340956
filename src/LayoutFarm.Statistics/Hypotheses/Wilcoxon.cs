using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>The signed-rank test of paired values. Equal pairs are left out. Small samples are exact, ties included.</summary>
internal static class Wilcoxon
{
    private const int MostExact = 50;

    /// <summary>The statistic is the smaller of the two rank sums.</summary>
    public static TestResult Test(IEnumerable<double> differences)
    {
        double[] unequal = [.. differences.Where(difference => difference != 0)];
        double[] ranks = Ranks.Of(unequal.Select(Math.Abs));
        double total = ranks.Sum();
        double positive = ranks.Where((_, i) => unequal[i] > 0).Sum();
        double smaller = Math.Min(positive, total - positive);
        if (ranks.Length > MostExact)
        {
            return TestResult.OfSum(smaller, positive - total / 2, total / 2, ranks.Sum(rank => rank * rank) / 4);
        }

        return new(smaller, Math.Min(1, 2 * AtMost(smaller, ranks)))
        {
            Direction = Math.Sign(positive - total / 2),
            LeastP = Math.Min(1, 2 * AtMost(0, ranks)),
        };
    }

    // Counts the subsets of ranks by their sum, in halves because tied ranks end in .5.
    private static double AtMost(double sum, double[] ranks)
    {
        var ways = new double[(int)(2 * sum) + 1];
        ways[0] = 1;
        foreach (int halves in ranks.Select(rank => (int)(2 * rank)))
        {
            for (int reached = ways.Length - 1; reached >= halves; reached--)
            {
                ways[reached] += ways[reached - halves];
            }
        }

        return Math.ScaleB(ways.Sum(), -ranks.Length);
    }
}
