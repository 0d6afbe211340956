using System.Text;
using LayoutFarm.Studies;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>Findings as plain text, ending with the ranked table and the conclusion, where a terminal leaves them in view.</summary>
internal static class TextSummary
{
    private const int MostRows = 50;

    /// <param name="findings">What to show.</param>
    /// <param name="evidence">Chooses the tables that go before the ranking; none by default.</param>
    public static string Of(Findings findings, Func<Table, bool>? evidence = null)
    {
        Section ranking = findings.Sections[0];
        IEnumerable<string> before = findings.Sections.Skip(1).Where(section => section.Tables.Any(evidence ?? (_ => false)))
            .SelectMany(section => section.Tables.Where(evidence!).Select(table => $"{Plain(table.Title)}\n{Aligned(table)}").Concat(section.Paragraphs.Select(Plain)));

        // A section that gives the conclusion also has the table that goes with it.
        Section lead = findings.Sections.LastOrDefault(section => section.Conclusion is not null) ?? ranking;
        IEnumerable<string> tables = lead.Tables.Where(table => table.Rows.Count > 0 && !table.Detail).Select(Aligned);
        return string.Join("\n\n", [.. before, .. tables, .. ranking.Paragraphs.Select(Plain), Plain(findings.Conclusion)]) + "\n";
    }

    private static string Aligned(Table table)
    {
        var shown = ShownTable.Of(table, MostRows);
        string[][] lines = [.. shown.Rows.Prepend(shown.Headings).Select(line => line.Select(Plain).ToArray())];
        int[] widths = [.. shown.Headings.Select((_, i) => lines.Max(line => line[i].Length))];
        var text = new StringBuilder().AppendJoin('\n', lines.Select(line =>
            string.Join("  ", line.Select((cell, i) => shown.Numeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd()));
        return text.Append(table.Rows.Count > MostRows ? $"\nand {Figure.Count(table.Rows.Count - MostRows, "more row")}" : "").ToString();
    }

    private static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
