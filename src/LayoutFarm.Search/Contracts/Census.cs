namespace LayoutFarm.Search.Contracts;

/// <summary>The state of an island's population.</summary>
/// <param name="Mean">The mean objective of its feasible members; null if none is.</param>
/// <param name="Diversity">The share of genes in which a member differs from the best, averaged over the others.</param>
/// <param name="Immigrants">How many have survived their arrival so far.</param>
internal sealed record Census(double? Mean, double Diversity, long Immigrants)
{
    /// <param name="members">How many there are.</param>
    /// <param name="genes">Those of the member of a rank, where 0 is the best.</param>
    public static double DiversityOf<TGene>(int members, Func<int, TGene[]> genes)
        where TGene : IEquatable<TGene>
    {
        TGene[] best = genes(0);
        double sum = 0;
        for (int rank = 1; rank < members; rank++)
        {
            TGene[] other = genes(rank);
            int same = 0;
            for (int i = Math.Min(best.Length, other.Length) - 1; i >= 0; i--)
            {
                same += best[i].Equals(other[i]) ? 1 : 0;
            }

            int length = Math.Max(best.Length, other.Length);
            sum += (double)(length - same) / Math.Max(1, length);
        }

        return sum / Math.Max(1, members - 1);
    }
}
