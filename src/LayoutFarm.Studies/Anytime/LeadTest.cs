using LayoutFarm.Numerics;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Anytime;

/// <summary>A stretch of effort in which one of two levels is significantly ahead.</summary>
/// <param name="FirstLeads">Whether that is the first of the two.</param>
/// <param name="From">The first look at which it is.</param>
/// <param name="To">The last.</param>
/// <param name="P">The least of those looks' p-values, which allow for all looks.</param>
internal sealed record Stretch(bool FirstLeads, double From, double To, double P);

/// <summary>
/// Who is ahead at each of many looks. Each look has a signed-rank statistic, which is held against the largest at any look when
/// the two levels trade whole replicates at random (Westfall and Young, 1993). So all looks together err with a chance of alpha,
/// and looks that say the same cost next to nothing.
/// </summary>
internal static class LeadTest
{
    // More give smaller p-values, and take longer.
    private const int Trades = 4096;

    /// <param name="pairs">Two runs of one replicate on one problem. The pairs of one replicate need not be independent.</param>
    /// <param name="looks">The efforts to look at, in order.</param>
    /// <param name="alpha">The chance of any stretch where the levels do not differ.</param>
    /// <param name="rng">Draws the trades.</param>
    public static List<Stretch> Of(IReadOnlyList<(Course A, Course B)> pairs, IReadOnlyList<double> looks, double alpha, Rng rng)
    {
        double[][] scores = [.. looks.Select(look => Scores(pairs, look))];
        double[] largest = Largest(scores, rng);
        List<Stretch> stretches = [];
        bool open = false;
        foreach ((double look, double statistic) in looks.Zip(scores, (look, own) => (look, own.Sum())))
        {
            double p = (double)largest.Count(other => other >= Math.Abs(statistic) - 1e-9) / largest.Length;
            if (p <= alpha && open && stretches[^1].FirstLeads == statistic < 0)
            {
                stretches[^1] = stretches[^1] with { To = look, P = Math.Min(p, stretches[^1].P) };
            }
            else if (p <= alpha)
            {
                stretches.Add(new(statistic < 0, look, look, p));
            }

            open = p <= alpha;
        }

        return stretches;
    }

    /// <summary>Each replicate's sum of signed ranks, scaled so that their total has a variance of 1 over the trades.</summary>
    private static double[] Scores(IReadOnlyList<(Course A, Course B)> pairs, double look)
    {
        double[] differences = [.. pairs.Select(pair => (A: pair.A.GapAt(look), B: pair.B.GapAt(look)))
            .Select(gaps => gaps.A == gaps.B || Math.Abs(gaps.A - gaps.B) < 1e-9 ? 0 : gaps.A - gaps.B)];
        double[] ranks = Ranks.Of(differences.Select(Math.Abs));
        double[] sums = [.. pairs.Index().GroupBy(
            pair => pair.Item.A.Replicate, (_, own) => own.Sum(pair => Math.Sign(differences[pair.Index]) * ranks[pair.Index]))];
        double size = Math.Sqrt(sums.Sum(sum => sum * sum));
        return [.. sums.Select(sum => size > 0 ? sum / size : 0)];
    }

    /// <summary>The largest statistic under each trade: all trades if they are few. The first trades nothing.</summary>
    private static double[] Largest(double[][] scores, Rng rng)
    {
        int replicates = scores[0].Length;
        bool all = replicates <= int.Log2(Trades);
        double[] largest = new double[all ? 1 << replicates : Trades], signs = new double[replicates];
        for (int trade = 0; trade < largest.Length; trade++)
        {
            for (int replicate = 0; replicate < replicates; replicate++)
            {
                signs[replicate] = (all ? (trade >> replicate & 1) == 1 : trade > 0 && rng.Coin()) ? -1 : 1;
            }

            foreach (double[] look in scores)
            {
                double sum = 0;
                for (int replicate = 0; replicate < replicates; replicate++)
                {
                    sum += signs[replicate] * look[replicate];
                }

                largest[trade] = Math.Max(largest[trade], Math.Abs(sum));
            }
        }

        return largest;
    }
}
