using LayoutFarm.Statistics.Descriptive;
using LayoutFarm.Statistics.Distributions;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>
/// Fisher's test of two independent rates, with twice the smaller tail as its p-value. Over several strata it is the exact form
/// of Cochran, Mantel and Haenszel's test.
/// </summary>
internal static class FisherExact
{
    // Adding up the strata's distributions takes the square of this. Beyond it the normal approximation is close.
    private const int MostExactCounts = 2_000;

    /// <summary>The values are ones and zeros, and the statistic is the number of a's ones.</summary>
    public static TestResult Test(params IReadOnlyList<Stratum> strata)
    {
        Margins[] tables = [.. strata.Select(one => new Margins(one.A.Length, one.B.Length, (int)(one.A.Sum() + one.B.Sum())))];
        int ones = (int)strata.Sum(stratum => stratum.A.Sum());
        int least = tables.Sum(table => table.Least);
        int most = tables.Sum(table => table.Most);
        double mean = tables.Sum(table => table.Mean);
        if (tables.Length > 1 && most - least > MostExactCounts)
        {
            return TestResult.OfSum(ones, ones - mean, Math.Max(mean - least, most - mean), tables.Sum(table => table.Variance));
        }

        var beyondLeast = CountDistribution.OfSum(tables.Select(table => table.Hypergeometric()));
        return new(ones, beyondLeast.TwoSidedP(ones - least))
        {
            Direction = Math.Sign(Math.Round(ones - mean, 9)),
            LeastP = beyondLeast.LeastP,
        };
    }

    private readonly record struct Margins(int A, int B, int Ones)
    {
        public int Least => Math.Max(0, Ones - B);

        public int Most => Math.Min(A, Ones);

        public double Mean => A / Total * Ones;

        public double Variance => Mean * B / Total * (Total - Ones) / (Total - 1);

        private double Total => A + B;

        /// <summary>The distribution of a's ones beyond the least that it can have.</summary>
        public CountDistribution Hypergeometric()
        {
            var chances = new double[Most - Least + 1];
            double all = SpecialFunctions.BinomialLn(A + B, Ones);
            for (int own = Least; own <= Most; own++)
            {
                double ways = SpecialFunctions.BinomialLn(A, own) + SpecialFunctions.BinomialLn(B, Ones - own);
                chances[own - Least] = Math.Exp(ways - all);
            }

            return new(chances);
        }
    }
}
