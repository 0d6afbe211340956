using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>The rank-sum test of two independent samples. Small samples are exact, ties included.</summary>
internal static class MannWhitney
{
    private const int MostExact = 40;

    /// <summary>The statistic is U: the pairs in which a's value is the larger, with ties as half.</summary>
    public static TestResult Test(double[] a, double[] b)
    {
        double[] ranks = Ranks.Of([.. a, .. b]);
        double pairs = (double)a.Length * b.Length;
        double sum = ranks.Take(a.Length).Sum();
        double u = sum - a.Length * (a.Length + 1.0) / 2;
        if (ranks.Length > MostExact)
        {
            return TestResult.OfRankSum(u, u - pairs / 2, pairs * new Summary(ranks).Variance / ranks.Length);
        }

        // Ties make the distribution lopsided, so the tail that the data lie in is counted, and doubled.
        double[] lowered = u <= pairs / 2 ? ranks : Array.ConvertAll(ranks, rank => ranks.Length + 1 - rank);
        return new(u, Math.Min(1, 2 * AtMost(lowered.Take(a.Length).Sum(), a.Length, lowered)));
    }

    // Counts the subsets of ranks by their size and their sum, in halves because tied ranks end in .5.
    private static double AtMost(double sum, int size, double[] ranks)
    {
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(_ => new double[(int)(2 * sum) + 1])];
        ways[0][0] = 1;
        foreach (int halves in ranks.Select(rank => (int)(2 * rank)))
        {
            for (int taken = size; taken > 0; taken--)
            {
                double[] with = ways[taken];
                double[] without = ways[taken - 1];
                for (int reached = halves; reached < with.Length; reached++)
                {
                    with[reached] += without[reached - halves];
                }
            }
        }

        return ways[size].Sum() / MathNet.Numerics.SpecialFunctions.Binomial(ranks.Length, size);
    }
}
