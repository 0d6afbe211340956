using LayoutFarm.Statistics.Distributions;
using MathNet.Numerics;

namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>The exact test of which side is higher in more pairs. On outcomes of yes or no it is McNemar's test.</summary>
internal static class SignTest
{
    /// <summary>The statistic is the number of positive differences. Equal pairs are left out.</summary>
    public static TestResult Test(IReadOnlyList<double> differences)
    {
        int positive = differences.Count(difference => difference > 0);
        int negative = differences.Count(difference => difference < 0);
        int unequal = positive + negative;
        return new(positive, TwoSidedP(Math.Min(positive, negative), unequal))
        {
            Direction = Math.Sign(positive - negative),
            LeastP = TwoSidedP(0, unequal),
        };
    }

    private static double TwoSidedP(int fewer, int pairs) =>
        pairs == 0 ? 1 : Math.Min(1, 2 * SpecialFunctions.BetaRegularized(pairs - fewer, fewer + 1, 0.5));
}
