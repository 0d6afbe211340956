using MathNet.Numerics;

namespace LayoutFarm.Statistics.Distributions;

/// <summary>The largest distance between a sample's distribution function and the true one.</summary>
internal static class Kolmogorov
{
    private const int MostExact = 1000;

    public static double UpperTail(double distance, int count)
    {
        double root = Math.Sqrt(count);
        double x = root * distance;
        return distance <= 0.5 / count ? 1
            : distance >= 1 ? 0

            // Out here the chance of crossing both sides is below 1e-10 of the chance of crossing one.
            : distance >= 0.5 || x > 2 ? Math.Min(1, 2 * OneSided(distance, count))
            : count <= MostExact ? 1 - Within(distance, count)
            : Limit(x + 1 / (6 * root) + (x - 1) / (4 * count));
    }

    /// <summary>The upper tail of √n times the distance, as n grows.</summary>
    public static double Limit(double x) => x < 0.15
        ? 1
        : Math.Min(1, 2 * Enumerable.Range(1, 40).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2 * k * k * x * x)));

    // Birnbaum and Tingey (1951).
    private static double OneSided(double d, int n) => d * Enumerable.Range(0, n)
        .Select(j => (J: j, Reach: d + (double)j / n))
        .Where(term => term.Reach < 1)
        .Sum(term => Math.Exp(
            SpecialFunctions.BinomialLn(n, term.J)
            + (n - term.J) * Math.Log(1 - term.Reach) + (term.J - 1) * Math.Log(term.Reach)));

    // Durbin's (1973) matrix, applied n times to one vector. Each step takes its share of n!/nⁿ, so nothing overflows.
    private static double Within(double d, int n)
    {
        int k = (int)(n * d) + 1;
        int size = 2 * k - 1;
        double h = k - n * d;
        double[][] matrix = [.. Enumerable.Range(0, size).Select(i =>
            Enumerable.Range(0, Math.Min(size, i + 2)).Select(j => Entry(i, j)).ToArray())];
        var vector = new double[size];
        vector[k - 1] = 1;
        for (int step = 1; step <= n; step++)
        {
            var next = new double[size];
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j < matrix[i].Length; j++)
                {
                    next[i] += matrix[i][j] * vector[j];
                }

                // Large and small shares alternate, which keeps the running product near one.
                next[i] *= (step % 2 == 1 ? step / 2 + 1 : n + 1 - step / 2) / (double)n;
            }

            vector = next;
        }

        return Math.Min(1, vector[k - 1]);

        double Entry(int i, int j)
        {
            bool left = j == 0;
            bool bottom = i == size - 1;
            double edge = (left ? Math.Pow(h, i + 1) : 0) + (bottom ? Math.Pow(h, size - j) : 0);
            double corner = left && bottom ? Math.Pow(Math.Max(0, 2 * h - 1), size) : 0;
            return (1 - edge + corner) / SpecialFunctions.Factorial(i - j + 1);
        }
    }
}
