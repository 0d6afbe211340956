namespace LayoutFarm.Statistics.Descriptive;

internal static class Ranks
{
    /// <summary>Each value's rank from 1. Equal values share the mean of their ranks.</summary>
    public static double[] Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        var ranks = new double[sorted.Length];
        for (int start = 0, end = 1; start < sorted.Length; start = end++)
        {
            while (end < sorted.Length && sorted[end] == sorted[start])
            {
                end++;
            }

            foreach (int index in order.AsSpan(start..end))
            {
                ranks[index] = (start + 1 + end) / 2.0;
            }
        }

        return ranks;
    }
}
