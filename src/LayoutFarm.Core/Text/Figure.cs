using System.Globalization;

namespace LayoutFarm.Text;

/// <summary>Numbers as people read them, the same in every culture.</summary>
internal static class Figure
{
    /// <summary>About six significant digits with thousands separators: 7,189,817 or 5,069.01 or 0.0125.</summary>
    public static string Of(double value) => Math.Abs(value) switch
    {
        0 => "0",
        < 1e-3 or >= 1e15 => Format(value, "0.###e+0"),
        < 1 => Format(value, "0.#####"),
        < 1e3 => Format(value, "0.###"),
        < 1e5 => Format(value, "#,0.##"),
        _ => Format(value, "#,0"),
    };

    /// <summary>As many digits as a decision needs: 5,069 or 131.1 or 4.25 or 0.0125.</summary>
    public static string Brief(double value) => Math.Abs(value) switch
    {
        >= 1e15 or < 1e-3 => Of(value),
        >= 1e3 => Format(value, "#,0"),
        >= 10 => Format(value, "0.#"),
        >= 1 => Format(value, "0.##"),
        _ => Format(value, "G3"),
    };

    /// <summary>Every digit that the user could have typed, without the noise of binary arithmetic.</summary>
    public static string Exact(double value) => Format(value, "G12");

    /// <summary>The decimals that show two digits of what parts two numbers; null if only rounding does.</summary>
    public static int? DecimalsToPart(double a, double b)
    {
        double gap = Math.Abs(a - b);
        bool real = gap > Math.Max(1e-14 * Math.Abs(a), 1e-12);
        return real ? Math.Max(0, 1 - (int)Math.Floor(Math.Log10(gap))) : null;
    }

    /// <summary>The same with its unit, if it has one.</summary>
    public static string Brief(double value, string? unit) => $"{Brief(value)} {unit}".TrimEnd();

    /// <summary>With thousands separators, and exactly so many decimals.</summary>
    public static string Fixed(double value, int decimals) =>
        Format(Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0, $"N{decimals}");

    /// <summary>A share in whole per cent. One that is neither none nor all never reads as either.</summary>
    public static string Percent(double share) =>
        share is > 0 and < 0.005 ? "under 1%" : share is >= 0.995 and < 1 ? "over 99%" : $"{Fixed(100 * share, 0)}%";

    public static string Whole(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>For a time that is known only to the second.</summary>
    public static string Duration(int seconds) => seconds < 10 ? $"{seconds} s" : Duration((double)seconds);

    public static string Duration(double seconds) => seconds switch
    {
        < 9.95 => Format(seconds, "0.0 s"),
        < 90 => Format(seconds, "0 s"),
        < 5400 => Format(seconds / 60, "0 min"),
        _ => Format(seconds / 3600, "0.0 h"),
    };

    public static string Bytes(long bytes) => bytes < 999.5e6 ? Format(bytes / 1e6, "0 MB") : Format(bytes / 1e9, "0.# GB");

    public static string Size(double width, double height) => $"{Of(width)} x {Of(height)}";

    /// <summary>For example: <c>a, b or c</c>.</summary>
    public static string List(IReadOnlyList<string> words, string conjunction) =>
        words.Count < 2 ? string.Concat(words) : $"{string.Join(", ", words.SkipLast(1))} {conjunction} {words[^1]}";

    private static string Format(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
}
