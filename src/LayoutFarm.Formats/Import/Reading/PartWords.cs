using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>The words by which a row of obstacles says that it is an aisle or a column.</summary>
internal static partial class PartWords
{
    /// <summary>Null if the text names no part of a building.</summary>
    public static PartKind? KindIn(string text) => Label.Words(text) is var words
        && (Aisles().IsMatch(words), Columns().IsMatch(words)) is var (isAisle, isColumn)
        && (isAisle || isColumn || Obstacles().IsMatch(words))
            ? isAisle == isColumn ? PartKind.Obstacles : isAisle ? PartKind.Aisles : PartKind.Columns
            : null;

    /// <summary>Whether a name is only that of an aisle or a column, such as "Main aisle" or "Column B2".</summary>
    public static bool SaysNoMore(string name) => Plain().IsMatch(Label.Words(name));

    [GeneratedRegex(@"\baisles?\b")]
    private static partial Regex Aisles();

    [GeneratedRegex(@"\b(columns?|pillars?)\b")]
    private static partial Regex Columns();

    [GeneratedRegex(@"\b(obstacles?|obstructions?|blocked|keep out|hindernisse)\b")]
    private static partial Regex Obstacles();

    [GeneratedRegex("^((main|cross) )?(aisle|column|pillar)( ?[a-z]? ?[0-9]*)$")]
    private static partial Regex Plain();
}
