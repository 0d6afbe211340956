using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Reads one worksheet of an XLSX file in a single pass: its cells, and what is hidden or merged.</summary>
internal sealed class XlsxSheetReader(StoredSheet sheet, XlsxValues values, XlsxFormulas formulas)
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    // A row or a cell that states no place follows the one before.
    private int _row = -1;
    private int _column = -1;

    /// <summary>Holds one cell at a time. The SDK's tree of a whole sheet would take gigabytes.</summary>
    public void Read(WorksheetPart part)
    {
        using var reader = OpenXmlReader.Create(XlsxParts.Shallow(part));
        while (reader.Read())
        {
            Type? type = reader.IsStartElement ? reader.ElementType : null;
            if (type == typeof(Row))
            {
                ReadRow(reader.Attributes);
            }
            else if (type == typeof(Cell) || type == typeof(Column) || type == typeof(MergeCell))
            {
                Add(reader.LoadCurrentElement());
            }
        }
    }

    private static int Index(ReadOnlySpan<char> number) => int.Parse(number, NumberStyles.None, CultureInfo.InvariantCulture) - 1;

    private static (int Row, int Column) Place(string reference)
    {
        int digits = reference.AsSpan().IndexOfAnyInRange('0', '9');
        int column = 0;
        foreach (char letter in reference.AsSpan(0, digits))
        {
            column = checked(26 * column + char.ToUpperInvariant(letter) - 'A' + 1);
        }

        return OnSheet(Index(reference.AsSpan(digits)), column - 1);
    }

    private static (int Row, int Column) OnSheet(int row, int column) =>
        row is >= 0 and < MostRows && column is >= 0 and < MostColumns
        ? (row, column)
        : throw new InvalidDataException("A cell lies off the sheet.");

    private void ReadRow(IReadOnlyList<OpenXmlAttribute> attributes)
    {
        _row = Attribute("r") is { } number ? Index(number) : _row + 1;
        _column = -1;
        if (Attribute("hidden") is "1" or "true")
        {
            sheet.HiddenRows.Add(_row);
        }

        string? Attribute(string name) => attributes.FirstOrDefault(attribute => attribute.LocalName == name).Value;
    }

    private void Add(OpenXmlElement? element)
    {
        switch (element)
        {
            case Cell cell:
                AddCell(cell);
                break;
            case Column { Hidden.InnerText: "1" or "true" } columns:
                sheet.HiddenColumns.Add((Index(columns.Min?.InnerText), Index(columns.Max?.InnerText)));
                break;
            case MergeCell merged when merged.Reference?.Value?.Split(':') is [var first, var last]:
                (int row, int column) = Place(first);
                (int lastRow, int lastColumn) = Place(last);
                sheet.Merges.Add(new(row, column, lastRow, lastColumn));
                break;
        }
    }

    private void AddCell(Cell cell)
    {
        (_row, _column) = cell.CellReference?.Value is { } reference ? Place(reference) : OnSheet(_row, _column + 1);
        sheet[_row, _column] = values.Of(cell);
        if (cell.CellFormula is { } formula)
        {
            string? kind = formula.FormulaType?.InnerText;
            string? share = kind == "shared" ? formula.SharedIndex?.InnerText : null;
            bool spills = kind is "array" or "dataTable" && formula.Reference?.Value?.Contains(':') == true;
            formulas.Add(
                new(sheet, _row, _column, formula.Text, share, spills),
                gaveEmptyText: cell.DataType?.InnerText == "str" && cell.CellValue is not null);
        }
    }
}
