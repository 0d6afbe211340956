using System.Globalization;
using System.Text;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Options;

/// <summary>Reads the values of the import flags. Each method takes the text, then the flag to blame.</summary>
internal static class FlagText
{
    public static Site Site(string text, string flag) =>
        text.Split('x', 'X', '×').Select(Number).ToArray() is [> 0 and var width, > 0 and var height]
            ? new Site(width, height)
            : throw new InputException(flag, $"\"{text}\" is not a size. Give a width and height with no unit, as in 60x40.5.");

    public static Geometry.Point Point(string text, string flag) => text.Trim('(', ')').Split(',').Select(Number).ToArray()
        is [>= -Limits.Magnitude and <= Limits.Magnitude and var x, >= -Limits.Magnitude and <= Limits.Magnitude and var y]
            ? new(x, y)
            : throw new InputException(flag, $"\"{text}\" is not a point. Give its x and y in the plan, as in 12.5,-40.");

    /// <summary>The limit, which is infinity for <c>none</c>.</summary>
    public static double AspectRatio(string text, string flag) =>
        text.Equals("none", StringComparison.OrdinalIgnoreCase) ? double.PositiveInfinity
        : Number(text) is >= 1 and <= Limits.Magnitude and var ratio ? ratio
        : throw new InputException(flag, $"give a number of at least 1, or none, not \"{text}\".");

    public static double Length(string text, string flag) => Number(text) is > 0 and <= Limits.Magnitude and var length
        ? length
        : throw new InputException(flag, $"\"{text}\" is not a length. Give a number above 0 with no unit, as in 3.5.");

    public static double Area(string text, string flag) => Number(text) is > 0 and <= Limits.Magnitude and var area
        ? area
        : throw new InputException(flag, $"\"{text}\" is not an area. Give a number above 0 with no unit, as in 100.");

    public static double Periods(string text, string flag) => Number(text) is > 0 and <= Limits.Magnitude and var periods
        ? periods
        : throw new InputException(flag, $"\"{text}\" is not a number of periods. Give a number above 0, as in 5.");

    public static double Hours(string text, string flag) => Number(text) is > 0 and <= Limits.Magnitude and var hours
        ? hours
        : throw new InputException(flag, $"\"{text}\" is not a number of hours. Give a number above 0, as in 3400.");

    public static double Money(string text, string flag) => Number(text) is >= 0 and <= Limits.Magnitude and var money
        ? money
        : throw new InputException(flag, $"\"{text}\" is not a sum of money. Give a number with no unit, as in 1500.50.");

    public static string Name(string text, string flag) => Label.Tidy(text) is { } name && Number(name) is null
        ? name
        : throw new InputException(flag, $"give a name, not \"{text}\".");

    /// <summary>HEADING=VALUE. An empty value stands for a blank cell.</summary>
    public static (string Heading, string Value) Filter(string text, string flag) =>
        text.Split('=', 2) is [var heading, var value] && Label.Tidy(heading) is { } name
            ? (name, Label.Tidy(value) ?? "")
            : throw new InputException(flag, $"\"{text}\" needs a heading, an equals sign and a value, as in Floor=0.");

    public static LengthUnit Unit(string text, string flag) => LengthUnit.Named(text) ?? throw new InputException(
        flag,
        $"\"{text}\" is not a unit of length. Choose from: {string.Join(", ", LengthUnit.All.Select(unit => unit.Symbol))}.");

    public static Encoding CodePage(string text, string flag)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string digits = text.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
            return int.TryParse(digits, CultureInfo.InvariantCulture, out int number)
                ? Encoding.GetEncoding(number)
                : Encoding.GetEncoding(text);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(flag,
                $"\"{text}\" is not an encoding. Give a name or number such as windows-1250, shift_jis or 936.");
        }
    }

    /// <summary>Values of the form NAME=KEYWORD. The name may hold an equals sign. For one name, the last wins.</summary>
    public static Dictionary<string, T> Pairs<T>(IEnumerable<string> texts, string what, string flag)
        where T : struct, Enum
    {
        Dictionary<string, T> pairs = [];
        foreach (string text in texts)
        {
            int sign = text.LastIndexOf('=');
            string name = Label.Tidy(text.AsSpan(0, Math.Max(0, sign)))
                ?? throw new InputException(flag, $"\"{text}\" needs a name, an equals sign and {what}, as in Notes=skip.");
            pairs[name] = Keyword.Parse<T>(text[(sign + 1)..], what, flag);
        }

        return pairs;
    }

    // No commas: 1,200 would have two readings here too.
    private static double? Number(string text) => text.Contains(',') ? null : NumberText.Parse(text, DecimalMark.Point);
}
