using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>
/// The mean and variance of Σ a[i, j] b[p(i), p(j)] over all permutations p, in quadratic time. This is what equation 11
/// of Chen and Sha computes, extended to asymmetric distances and to diagonals.
/// </summary>
internal static class ExactMoments
{
    public static Moments Of(double[,] a, double[,] b)
    {
        int n = a.GetLength(0);
        (double Diagonal, double Other) meanA = Means(a), meanB = Means(b);

        // The square of the sum is a sum over pairs of entries. A random permutation sends a pair with k distinct
        // indices to each pair of the same pattern with probability 1 / (n (n - 1) ... (n - k + 1)).
        double variance = Patterns(a, meanA).Zip(Patterns(b, meanB))
            .Where(pattern => pattern.First.Indices <= n)
            .Sum(pattern => pattern.First.Times * pattern.First.Sum * pattern.Second.Sum
                / Enumerable.Range(0, pattern.First.Indices).Aggregate(1.0, (product, taken) => product * (n - taken)));
        return new Moments(n * (meanA.Diagonal * meanB.Diagonal + (n - 1) * meanA.Other * meanB.Other), Math.Max(0, variance));
    }

    private static (double Diagonal, double Other) Means(double[,] m)
    {
        int n = m.GetLength(0);
        double trace = Enumerable.Range(0, n).Sum(i => m[i, i]);
        return (trace / n, n > 1 ? (m.Cast<double>().Sum() - trace) / n / (n - 1) : 0);
    }

    // Sums of products of two entries by the pattern of their indices. The entries are taken from their means, so the
    // diagonal and the rest each add up to zero, which gives the patterns with unrelated indices from the others.
    private static (int Indices, int Times, double Sum)[] Patterns(double[,] m, (double Diagonal, double Other) mean)
    {
        int n = m.GetLength(0);
        double same = 0, reversed = 0, rows = 0, columns = 0, chains = 0;
        double diagonal = 0, diagonalRow = 0, diagonalColumn = 0;
        for (int i = 0; i < n; i++)
        {
            double row = 0, column = 0;
            double own = m[i, i] - mean.Diagonal;
            foreach (int j in Enumerable.Range(0, n).Where(j => j != i))
            {
                double to = m[i, j] - mean.Other, from = m[j, i] - mean.Other;
                row += to;
                column += from;
                same += to * to;
                reversed += to * from;
            }

            rows += row * row;
            columns += column * column;
            chains += row * column;
            diagonal += own * own;
            diagonalRow += own * row;
            diagonalColumn += own * column;
        }

        return
        [
            (2, 1, same), // ij ij
            (2, 1, reversed), // ij ji
            (3, 1, rows - same), // ij ik
            (3, 1, columns - same), // ij kj
            (3, 2, chains - reversed), // ij jk
            (4, 1, same + reversed - rows - columns - 2 * chains), // ij kl
            (1, 1, diagonal), // ii ii
            (2, 1, -diagonal), // ii jj
            (2, 2, diagonalRow), // ii ij
            (2, 2, diagonalColumn), // ii ji
            (3, 2, -diagonalRow - diagonalColumn), // ii jk
        ];
    }
}
