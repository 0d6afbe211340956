using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>The signed-rank test of paired values. Equal pairs are left out. Small samples are exact, ties included.</summary>
internal static class Wilcoxon
{
    private const int MostExact = 50;

    /// <summary>The statistic is the smaller of the two rank sums.</summary>
    public static TestResult Test(double[] a, double[] b)
    {
        double[] differences = [.. a.Zip(b).Where(pair => pair.First != pair.Second).Select(pair => pair.First - pair.Second)];
        double[] ranks = Ranks.Of(RoundingNoise.Remove(Array.ConvertAll(differences, Math.Abs)));
        double total = ranks.Sum();
        double positive = ranks.Where((_, i) => differences[i] > 0).Sum();
        double smaller = Math.Min(positive, total - positive);
        return ranks.Length <= MostExact
            ? new(smaller, Math.Min(1, 2 * AtMost(smaller, ranks)))
            : TestResult.OfRankSum(smaller, total / 2 - smaller, ranks.Sum(rank => rank * rank) / 4);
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
