namespace LayoutFarm.Statistics.Distributions;

/// <summary>The exact distribution of a whole number, such as a count or a rank sum in halves.</summary>
/// <param name="chances">Of 0, 1, 2 and so on.</param>
internal sealed class CountDistribution(double[] chances)
{
    private readonly double[] _chances = chances;

    /// <summary>That of the sum of independent numbers.</summary>
    public static CountDistribution OfSum(IEnumerable<CountDistribution> terms) => terms.Aggregate(Sum);

    /// <summary>Ties make a distribution lopsided, so the tail that the number lies in is counted, and doubled.</summary>
    public double TwoSidedP(int seen) => Math.Min(1, 2 * Math.Min(_chances.Take(seen + 1).Sum(), _chances.Skip(seen).Sum()));

    public double LeastP => Math.Min(
        TwoSidedP(Array.FindIndex(_chances, chance => chance > 0)),
        TwoSidedP(Array.FindLastIndex(_chances, chance => chance > 0)));

    private static CountDistribution Sum(CountDistribution first, CountDistribution second)
    {
        var sum = new double[first._chances.Length + second._chances.Length - 1];
        for (int i = 0; i < first._chances.Length; i++)
        {
            for (int j = 0; j < second._chances.Length; j++)
            {
                sum[i + j] += first._chances[i] * second._chances[j];
            }
        }

        return new(sum);
    }
}
