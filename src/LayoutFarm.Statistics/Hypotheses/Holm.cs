namespace LayoutFarm.Statistics.Hypotheses;

/// <summary>Holm's (1979) step-down correction, which bounds the chance of any false finding in a family of tests.</summary>
internal static class Holm
{
    /// <param name="p">The p-values of the tests that were made.</param>
    /// <param name="family">The size of the family, which may include tests that were not made.</param>
    public static double[] Adjust(IReadOnlyList<double> p, long family)
    {
        var adjusted = new double[p.Count];
        double floor = 0;
        foreach (int i in Enumerable.Range(0, p.Count).OrderBy(i => p[i]))
        {
            adjusted[i] = floor = Math.Clamp(family-- * p[i], floor, 1);
        }

        return adjusted;
    }
}
