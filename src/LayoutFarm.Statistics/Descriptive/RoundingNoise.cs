using System.Globalization;

namespace LayoutFarm.Statistics.Descriptive;

/// <summary>
/// A layout and its mirror image cost the same, but their sums round differently, and so do the means of 0.1 and 0.5 and of
/// 0.2 and 0.4. A test would find such a difference as readily as a real one.
/// </summary>
internal static class RoundingNoise
{
    // Shares of a number: what storing it loses, what averaging may add, and what a long calculation may.
    private const double Storing = 4.5e-16;
    private const double Averaging = 1e-14;
    private const double Calculating = 1e-12;

    // Under a huge common offset the twelfth digit is data. So noise is also nothing beside the range of the values,
    // and too small to show in the third decimal.
    private const double ShareOfRange = 1e-9;
    private const double Visible = 1e-3;

    // A difference below this share of its terms has lost half of their digits.
    private const double Cancelling = 1e-8;

    /// <summary>Makes equal the finite results that differ only past their twelfth digit.</summary>
    public static double[] Remove(IReadOnlyList<double> results)
    {
        IEnumerable<double> finite = results.Where(double.IsFinite).DefaultIfEmpty();
        double range = finite.Max() - finite.Min();
        return Merge(results, (i, smaller) =>
        {
            double size = Math.Abs(results[i]);
            double noise = Storing * size + Math.Min(Calculating * size, Visible);
            double allowed = range <= noise ? noise : Math.Min(noise, ShareOfRange * range);
            return size - smaller <= allowed && !(IsTyped(size, "G14") && IsTyped(smaller, "G14"));
        });
    }

    /// <summary>A result less a value near it. Typed numbers are subtracted as decimals, which keeps their digits.</summary>
    public static double Excess(double result, double origin) =>
        Math.Abs(result - origin) < Cancelling * Math.Abs(origin) && Math.Abs(origin) is > 1e-12 and < 1e27
        && IsTyped(result, "G15") && IsTyped(origin, "G15")
            ? (double)((decimal)result - (decimal)origin)
            : result - origin;

    /// <summary>Makes equal the means that differ only by their own rounding.</summary>
    /// <param name="means">Of results from which the origin was taken.</param>
    /// <param name="origin">The results were stored with it, so it sets their precision.</param>
    public static double[] RemoveFromMeans(IReadOnlyList<double> means, double origin) =>
        Merge(means, (i, smaller) => Math.Abs(means[i]) - smaller <= Noise(Math.Abs(means[i]), origin));

    /// <summary>Each a less its b, with equal sizes where only rounding parts them. Two infinities differ by zero.</summary>
    public static double[] Differences(double[] a, double[] b, double origin = 0)
    {
        double[] differences = [.. a.Zip(b, (x, y) => x == y ? 0 : x - y)];
        return Merge(differences, (i, smaller) =>
            Math.Abs(differences[i]) - smaller <= 2 * Noise(Math.Max(Math.Abs(a[i]), Math.Abs(b[i])), origin));
    }

    private static double Noise(double size, double origin) => Storing * Math.Abs(origin) + Averaging * size;

    // Rounding fills all 16 or 17 digits of a double, so a shorter number is what its writer meant.
    private static bool IsTyped(double value, string format) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == value;

    // From zero outwards, so that negated values merge alike. A value that joins the size before it takes that size.
    private static double[] Merge(IReadOnlyList<double> values, Func<int, double, bool> joins)
    {
        double[] merged = [.. values];
        int[] order = [.. Enumerable.Range(0, merged.Length).Where(i => double.IsFinite(merged[i]))];
        double[] sizes = Array.ConvertAll(order, i => Math.Abs(merged[i]));
        Array.Sort(sizes, order);
        double kept = 0;
        for (int start = 0, end = 0; start < order.Length; start = end)
        {
            bool joined = sizes[start] == kept;
            for (; end < order.Length && sizes[end] == sizes[start]; end++)
            {
                joined = joined || joins(order[end], kept);
            }

            kept = joined ? kept : sizes[start];
            foreach (int i in order.AsSpan(start..end))
            {
                merged[i] = Math.Sign(merged[i]) * kept + 0.0;
            }
        }

        return merged;
    }
}
