using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Which end of its flows a chart has down its side, by what its corner and the titles of its sides say.</summary>
internal static partial class ChartDirection
{
    /// <summary>Null if nothing says.</summary>
    public static FlowEnd? OfRows(SheetCell corner, IEnumerable<SheetCell> side, IEnumerable<SheetCell> top) =>
        InCorner(corner.Text)
        ?? side.Select(label => EndIn(label.InColumn(label.Column - 1).Text)).FirstOrDefault(end => end is not null)
        ?? Other(top.Prepend(corner).Select(label => EndIn(label.InRow(label.Row - 1).Text))
            .FirstOrDefault(end => end is not null));

    // "To \ From" names the side and then the top. With only a space between them, they were two lines of a cell cut by a
    // diagonal, the upper one for the top.
    private static FlowEnd? InCorner(string text)
    {
        Match down = Down().Match(text);
        Match along = Along().Match(text);
        bool points = down.Success && along.Success;
        string[] parts = points ? Label.Words(text).Split(' ') : Divider().Split(text);
        return parts.Select(EndIn).OfType<FlowEnd>().Distinct().ToArray() is not [var first, var second] ? null
            : points && along.Index < down.Index ? second
            : first;
    }

    private static FlowEnd? EndIn(string text) =>
        Label.Words(text).Split(' ').Where(word => word.Length > 1).Select(Vocabulary.RoleOf)
            .Where(role => role is ColumnRole.From or ColumnRole.To).Distinct().ToArray() switch
        {
            [ColumnRole.From] => FlowEnd.From,
            [ColumnRole.To] => FlowEnd.To,
            _ => null,
        };

    private static FlowEnd? Other(FlowEnd? end) => end is null ? null : end == FlowEnd.From ? FlowEnd.To : FlowEnd.From;

    [GeneratedRegex(@"[↓⬇▼⇩]|\b[Rr]ows?\b")]
    private static partial Regex Down();

    [GeneratedRegex(@"[→➡►▶⇨]|\b[Cc]ol(umn)?s?\b")]
    private static partial Regex Along();

    [GeneratedRegex(@"[\\/|＼／]")]
    private static partial Regex Divider();
}
