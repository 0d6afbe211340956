using System.Globalization;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>Findings as plain text, ending with the ranked table and the conclusion, which a terminal leaves in view.</summary>
internal static class TextSummary
{
    private const int MostRows = 50;

    /// <param name="findings">What to show.</param>
    /// <param name="evidence">Chooses the tables that go before the ranking.</param>
    public static string Of(Findings findings, Func<FindingsTable, bool> evidence)
    {
        IEnumerable<string> before = findings.Sections.Skip(1)
            .SelectMany(section => section.Tables.Where(evidence)).Select(Titled);
        IEnumerable<string> tables = findings.Sections[0].Tables
            .Where(table => table.Rows.Count > 0 && !table.Detail).Select(Aligned);
        string notes = string.Join('\n', findings.Notes.Select(Plain));
        string[] parts = [.. before, .. tables, notes, Plain(findings.Conclusion)];
        return string.Join("\n\n", parts.Where(part => part is not "")) + "\n";
    }

    private static string Titled(FindingsTable table) => $"{Plain(table.Title)}\n{Aligned(table)}";

    private static string Aligned(FindingsTable table)
    {
        var shown = ShownTable.Of(table, MostRows);
        string[][] lines = [.. shown.Rows.Prepend(shown.Headings).Select(line => line.Select(Plain).ToArray())];
        int[] widths = [.. shown.Headings.Select((_, i) => lines.Max(line => Width(line[i])))];
        string more = table.Rows.Count > MostRows ? $"\nand {Figure.Count(table.Rows.Count - MostRows, "more row")}" : "";
        return string.Join('\n', lines.Select(line => string.Join("  ", line.Select(Padded)).TrimEnd())) + more;

        string Padded(string cell, int i) =>
            shown.Numeric[i] ? cell.PadLeft(widths[i]) : cell + new string(' ', widths[i] - Width(cell));
    }

    // An accent may be a character of its own.
    private static int Width(string text) => new StringInfo(text).LengthInTextElements;

    private static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
