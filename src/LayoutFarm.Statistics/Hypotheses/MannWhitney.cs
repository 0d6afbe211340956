using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>
/// The rank-sum test of two independent samples. Values are ranked within their stratum, and the strata's sums are added.
/// Small samples are exact, ties included.
/// </summary>
internal static class MannWhitney
{
    private const int MostExact = 40;

    /// <summary>The statistic is U: the pairs within a stratum in which a's value is the larger, with ties as half.</summary>
    public static TestResult Test(params IReadOnlyList<Stratum> strata)
    {
        (int Size, double[] Ranks)[] ranked = [.. strata.Select(one => (one.A.Length, Ranks.Of([.. one.A, .. one.B])))];
        double sum = ranked.Sum(one => one.Ranks.Take(one.Size).Sum());
        double u = sum - ranked.Sum(one => one.Size * (one.Size + 1.0) / 2);
        double mean = ranked.Sum(one => one.Size * (one.Ranks.Length + 1.0) / 2);
        if (strata.Sum(stratum => stratum.Count) > MostExact)
        {
            double lowest = ranked.Sum(one => one.Ranks.Order().Take(one.Size).Sum());
            double highest = ranked.Sum(one => one.Ranks.OrderDescending().Take(one.Size).Sum());
            double variance = strata.Zip(ranked, (stratum, one) => stratum.Weight * new Summary(one.Ranks).Variance).Sum();
            return TestResult.OfSum(u, sum - mean, Math.Max(mean - lowest, highest - mean), variance);
        }

        var halves = CountDistribution.OfSum(ranked.Select(one => SubsetSums(one.Size, one.Ranks)));
        return new(u, halves.TwoSidedP((int)(2 * sum))) { Direction = Math.Sign(sum - mean), LeastP = halves.LeastP };
    }

    // Counts the subsets of ranks by their size and their sum, in halves because tied ranks end in .5.
    private static CountDistribution SubsetSums(int size, double[] ranks)
    {
        int most = (int)(2 * ranks.OrderDescending().Take(size).Sum());
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(_ => new double[most + 1])];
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

        double subsets = ways[size].Sum();
        return new(Array.ConvertAll(ways[size], count => count / subsets));
    }
}
