using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using LayoutFarm.Statistics.Models;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>
/// Friedman's test, or without blocks Kruskal and Wallis's. Both are the groups' sum of squares of the ranks over the
/// variance of the ranks within blocks. That form corrects for ties, and takes incomplete blocks as Durbin's test does.
/// </summary>
internal static class RankAnova
{
    /// <summary>Null when no block holds two different values.</summary>
    public static TestResult? Test(double[] values, Partition groups, Partition? blocks)
    {
        blocks ??= Partition.Whole(values.Length);

        // Scaled to one variance, so that a full block does not outweigh a short one.
        double[] scores = [.. CentredRanks(values, blocks).Select((rank, i) =>
        {
            double size = blocks.Members[blocks.Classes[i]].Length;
            return rank / Math.Sqrt(size * (size + 1));
        })];
        LinearFit without = LinearFit.Of(scores, [blocks]);
        LinearFit with = LinearFit.Of(scores, [blocks, groups]);
        int df = with.Rank - without.Rank;
        if (df == 0 || without.ErrorSquares == 0)
        {
            return null;
        }

        double statistic = with.SquaresBeyond(without) / (without.ErrorSquares / without.ErrorDf);
        return new(statistic, TailProbability.ChiSquared(statistic, df), df);
    }

    /// <summary>Each value's rank in its block, less the block's mean rank.</summary>
    public static double[] CentredRanks(double[] values, Partition blocks)
    {
        var centred = new double[values.Length];
        foreach (int[] members in blocks.Members)
        {
            foreach ((int i, double rank) in members.Zip(Ranks.Of(members.Select(i => values[i]))))
            {
                centred[i] = rank - (members.Length + 1) / 2.0;
            }
        }

        return centred;
    }
}
