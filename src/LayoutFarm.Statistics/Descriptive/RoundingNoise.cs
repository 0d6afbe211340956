namespace LayoutFarm.Statistics.Descriptive;

/// <summary>
/// A layout and its mirror image cost the same, but their sums round differently. A test would find that difference
/// as readily as a real one.
/// </summary>
internal static class RoundingNoise
{
    /// <summary>Makes equal the finite values that differ only past their twelfth digit.</summary>
    public static double[] Remove(IReadOnlyList<double> values)
    {
        double[] result = [.. values];
        int[] order = [.. Enumerable.Range(0, result.Length).Where(i => double.IsFinite(result[i])).OrderBy(i => result[i])];
        double range = order.Length > 0 ? result[order[^1]] - result[order[0]] : 0;
        foreach ((int lower, int upper) in order.Zip(order.Skip(1)))
        {
            // Under a huge common offset the twelfth digit is data, so the gap must also be nothing beside the range.
            double noise = 1e-12 * Math.Abs(result[upper]);
            double gap = result[upper] - result[lower];
            if (range <= noise || gap <= Math.Min(noise, 1e-9 * range))
            {
                result[upper] = result[lower];
            }
        }

        return result;
    }
}
