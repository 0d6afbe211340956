using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Parsing;

/// <summary>Numbers as people write them: 1234.5, 1,234.5, 1.234,5, 1 234,5, 1'234.5 or 1.2345E+03.</summary>
internal static partial class NumberText
{
    /// <summary>The finite number that the text means with this decimal mark, if it means one.</summary>
    public static double? Parse(string text, DecimalMark mark)
    {
        // Nearly every cell of a large chart is a few digits.
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole))
        {
            return whole;
        }

        if (mark == DecimalMark.Comma)
        {
            text = string.Concat(text.Select(letter => letter switch { ',' or '，' => '.', '.' or '．' => ',', _ => letter }));
        }

        return Ungrouped(text) ?? Grouped(string.Concat(text.Select(Label.Plain)));
    }

    private static double? Grouped(string text) => Ungrouped(
        Thousands().Match(text) is { Success: true } match ? text.Replace(match.Groups["mark"].Value, "") : text);

    private static double? Ungrouped(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    // Groups of three, or of two before the last as in India. Anything looser would read 1,5 as fifteen.
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<mark>[, '])([0-9]{2,3}\k<mark>)*[0-9]{3}(\.[0-9]*)?$")]
    private static partial Regex Thousands();
}
