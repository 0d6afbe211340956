using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Sections;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Report;

/// <summary>Findings as plain text, ending with the ranked table and the conclusion, which a terminal leaves in view.</summary>
internal static class TextSummary
{
    private const int MostRows = 50;
    private const int Letters = 100;

    /// <param name="findings">What to show.</param>
    /// <param name="evidence">Chooses the tables that go before the ranking.</param>
    public static string Of(Findings findings, Func<FindingsTable, bool> evidence)
    {
        IEnumerable<string> before = findings.Sections.Skip(1)
            .SelectMany(section => section.Tables)
            .Where(table => table.Key == TuningSection.SettingsKey || evidence(table))
            .Select(Titled);
        IEnumerable<string> tables = findings.Sections[0].Tables
            .Where(table => table.Rows.Count > 0 && !table.Detail).Select(Aligned);
        string notes = string.Join('\n', findings.Notes.Select(Plain));
        string[] parts = [.. before, .. tables, notes, Plain(findings.Conclusion)];
        return string.Join("\n\n", parts.Where(part => part is not "")) + "\n";
    }

    private static string Titled(FindingsTable table) =>
        $"{Plain(table.Title).Replace(" in bold", " starred")}\n{Aligned(table)}";

    private static string Aligned(FindingsTable table)
    {
        string more = table.Rows.Count > MostRows ? $"\nand {Figure.Count(table.Rows.Count - MostRows, "more row")}" : "";
        return string.Join("\n\n", ShownTable.Of(table, MostRows).Parts(Letters, column => column.Width).Select(Aligned)) + more;
    }

    private static string Aligned(ShownTable shown)
    {
        int[] widths = [.. shown.Columns.Select(column => column.Width + (column.Bold.Contains(true) ? 1 : 0))];
        IEnumerable<string> groups = shown.Groups.Select(group => Plain(group.Name)
            .PadRight(shown.Columns.Zip(widths).Where(one => group.Columns.Contains(one.First)).Sum(one => one.Second + 2) - 2));
        IEnumerable<IEnumerable<string>> lines =
        [
            .. shown.Groups is [] ? [] : new[] { groups },
            shown.Columns.Select((column, i) => Padded(column.Heading, i)),
            .. Enumerable.Range(0, shown.Rows).Select(row =>
                shown.Columns.Select((column, i) => Padded((column.Bold[row] ? "*" : "") + column.Cells[row], i))),
        ];
        return string.Join('\n', lines.Select(line => string.Join("  ", line).TrimEnd()));

        string Padded(string cell, int i)
        {
            string gap = new(' ', widths[i] - ShownColumn.WidthOf(cell));
            return shown.Columns[i].Numeric ? gap + Plain(cell) : Plain(cell) + gap;
        }
    }

    private static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
