using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutFarm.Text;

/// <summary>Counts and seeds as people type them: 200000, 2e5, 200_000 or 200,000.</summary>
internal static partial class WholeNumber
{
    /// <summary>The number, if it is a whole one in this range. 200.000 is refused, as many mean 200,000 by it.</summary>
    public static long? Parse(string text, long min, long max) =>
        decimal.TryParse(GroupMark().Replace(text, ""), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        && decimal.IsInteger(number) && !text.EndsWith(".000", StringComparison.Ordinal) && number >= min && number <= max
            ? (long)number
            : null;

    public static string Describe(long min, long max) =>
        min == long.MinValue ? "a whole number"
        : max == long.MaxValue ? $"a whole number of at least {Figure.Whole(min)}"
        : $"a whole number from {Figure.Whole(min)} to {Figure.Whole(max)}";

    [GeneratedRegex(@"(?<=[0-9])[,_'\s](?=[0-9]{3}(?![0-9]))")]
    private static partial Regex GroupMark();
}
