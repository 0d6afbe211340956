using System.Globalization;
using System.Xml;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Reads one worksheet of an XLSX file in a single pass: its cells, and what is hidden or merged.</summary>
internal sealed class XlsxSheetReader(StoredSheet sheet, XlsxValues values, XlsxFormulas formulas)
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    // A row or a cell that states no place follows the one before.
    private int _row = -1;
    private int _column = -1;

    public void Read(XlsxPart part)
    {
        var cell = new XlsxCell();
        foreach (XmlReader xml in part.Elements())
        {
            switch (xml.LocalName)
            {
                case "c":
                    cell.Read(xml);
                    Add(cell);
                    break;
                case "row":
                    (_row, _column) = (xml.GetAttribute("r") is { } number ? Index(number) : _row + 1, -1);
                    sheet.HiddenRows.UnionWith(IsHidden(xml) ? [_row] : []);
                    break;
                case "col" when IsHidden(xml):
                    sheet.HiddenColumns.Add((Index(xml.GetAttribute("min")), Index(xml.GetAttribute("max"))));
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var first, var last]:
                    (int row, int column) = Place(first);
                    (int lastRow, int lastColumn) = Place(last);
                    sheet.Merges.Add(new(row, column, lastRow, lastColumn));
                    break;
            }
        }
    }

    private static bool IsHidden(XmlReader xml) => XlsxPart.IsSet(xml, "hidden");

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

    private void Add(XlsxCell cell)
    {
        (_row, _column) = cell.Reference is { } reference ? Place(reference) : OnSheet(_row, _column + 1);
        sheet[_row, _column] = values.Of(cell);
        if (cell.Formula is { } formula)
        {
            formulas.Add(new(sheet, _row, _column, formula, cell.Share, cell.Spills),
                gaveEmptyText: cell is { Type: "str", Value: not null });
        }
    }
}
