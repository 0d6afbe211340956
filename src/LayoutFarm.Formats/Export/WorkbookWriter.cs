using ClosedXML.Excel;
using LayoutFarm.Binary;

namespace LayoutFarm.Formats.Export;

/// <summary>Writes plain tables to an XLSX workbook, one on each sheet. Text stays text, even if it starts with =.</summary>
internal sealed class WorkbookWriter : IDisposable
{
    // The most that a cell holds.
    private const int LongestText = 32_767;

    private readonly XLWorkbook _workbook = new();

    /// <summary>Adds a sheet whose headings stay in view.</summary>
    /// <param name="name">The name on its tab.</param>
    /// <param name="advice">A line above the table, if any.</param>
    /// <param name="columns">Each heading, with the number format of the cells below it.</param>
    /// <param name="rows">Text, numbers, and null for an empty cell.</param>
    public void Add(
        string name, string? advice, IReadOnlyList<(string Heading, string? Format)> columns, IEnumerable<object?[]> rows)
    {
        IXLWorksheet sheet = _workbook.AddWorksheet(name);
        int header = advice is null ? 1 : 3;
        if (advice is not null)
        {
            sheet.Cell(1, 1).SetValue(advice).Style.Font.SetItalic();
        }

        object?[][] table = [[.. columns.Select(column => column.Heading)], .. rows];
        foreach ((int i, (_, string? format)) in columns.Index())
        {
            // Measuring the text itself would need fonts, which a server may lack.
            IXLColumn column = sheet.Column(i + 1);
            column.Width = Math.Clamp(table.Max(row => (row.ElementAtOrDefault(i) as string)?.Length ?? 0) + 3, 12, 40);
            column.Style.NumberFormat.Format = format ?? "General";
            foreach ((int line, object?[] row) in table.Index())
            {
                column.Cell(header + line).Value = Value(row.ElementAtOrDefault(i));
            }
        }

        sheet.Range(header, 1, header, columns.Count).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#D3E9F8"));
        sheet.SheetView.FreezeRows(header);
    }

    public byte[] Save() => Bytes.Write(writer => _workbook.SaveAs(writer.BaseStream));

    public void Dispose() => _workbook.Dispose();

    // ClosedXML takes a leading apostrophe for the mark that a typist puts before text, and drops it.
    private static XLCellValue Value(object? value) => value is string text
        ? (text.StartsWith('\'') ? "'" : "") + text[..Math.Min(text.Length, LongestText - 1)]
        : XLCellValue.FromObject(value, System.Globalization.CultureInfo.InvariantCulture);
}
