using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Cad;

/// <summary>Text as a DXF file holds it, with its codes for letters and for formatting.</summary>
internal static partial class DxfText
{
    // Release 12 allows 255 characters, and an escaped letter takes seven.
    private const int LongestText = 250;
    private const int LongestEscape = 7;

    // Before Unicode, \M+ gave an Asian letter as the number of one of these code pages and two bytes.
    private static readonly int[] AsianPages = [932, 950, 949, 1361, 936];

    /// <summary>A line break would start a new group, and %%, ^ and \ start formatting codes.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in text.TakeWhile(_ => escaped.Length + LongestEscape <= LongestText))
        {
            escaped.Append(char.IsControl(letter) ? " "
                : letter == '%' && escaped is [.., '%'] ? " %"
                : letter is > '~' or '^' or '\\' ? $"\\U+{(int)letter:X4}"
                : letter);
        }

        return escaped.ToString();
    }

    /// <summary>What a single line of text, or a name, shows.</summary>
    public static string Plain(string text) => Label.Tidy(Letters().Replace(text, Letter)) ?? "";

    /// <summary>The lines that a paragraph shows, without its fonts and sizes.</summary>
    public static string[] Lines(string paragraph) => [.. Formatting()
        .Replace(paragraph,
            code => code.Value is @"\P" or @"\N" or "^J" ? "\n" : code.Value == @"\~" ? " " : code.Groups["kept"].Value)
        .Split('\n').Select(Plain).Where(line => line != "")];

    private static string Letter(Match code) => code.Groups["hex"] is { Success: true } hex
        ? $"{(char)int.Parse(hex.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}"
        : code.Groups["page"] is { Success: true } page
        ? CodePagesEncodingProvider.Instance.GetEncoding(AsianPages[page.Value[0] - '1'])!
            .GetString(Convert.FromHexString(code.Groups["bytes"].Value))
        : char.ToLowerInvariant(code.Value[^1]) switch { 'd' => "°", 'p' => "±", 'c' => "Ø", '%' => "%", ' ' => "^", _ => "" };

    [GeneratedRegex(@"\\U\+(?<hex>[0-9A-Fa-f]{4})|\\M\+(?<page>[1-5])(?<bytes>[0-9A-Fa-f]{4})|%%[dpcuoDPCUO%]|\^ ")]
    private static partial Regex Letters();

    [GeneratedRegex(@"\\(?<kept>[\\{}])|\\S(?<kept>[^;]{0,99});|\\[ACFHQTWcfp][^;]{0,199};|\\[PNLlOoKk~]|\^J|[{}]")]
    private static partial Regex Formatting();
}
