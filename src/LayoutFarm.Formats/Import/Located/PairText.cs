using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Two departments in one cell, such as "Saw > Weld", "Saw,Weld" or "('Saw', 'Weld')".</summary>
internal static partial class PairText
{
    // The first that parts a text in two counts, so a name may hold any of the later ones.
    private static readonly string[] Separators =
        ["-->", "->", "=>", ">", "→", "|", ";", ",", " to ", " - ", "__", ":", "/", "-", "_"];

    /// <summary>Null if the text is no pair.</summary>
    public static (string From, string To)? Split(string text)
    {
        text = Brackets().Replace(text, "$1");
        return Separators.Select(separator => text.Split(separator)).FirstOrDefault(parts => parts.Length == 2) is { } halves
            && Bare(halves[0]) is { } from && Bare(halves[1]) is { } to
            ? (from, to)
            : null;

        static string? Bare(string half) => Label.Tidy(half.Trim(' ', '\'', '"'));
    }

    /// <summary>The cell with only one end in it. One that holds no pair stays whole, and so names no department.</summary>
    public static SheetCell End(SheetCell cell, ColumnRole end) =>
        Split(cell.Text) is var (from, to) ? cell with { Value = end == ColumnRole.From ? from : to } : cell;

    [GeneratedRegex(@"^[(\[]([^()\[\]]*)[)\]]$")]
    private static partial Regex Brackets();
}
