using System.Globalization;
using System.Xml;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Reads one worksheet of an XLSX file in a single pass: its cells, and what is hidden or merged.</summary>
internal sealed class XlsxSheetReader(XmlReader xml, StoredSheet sheet, XlsxValues values, XlsxFormulas formulas)
{
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    // A row or a cell that states no place follows the one before.
    private int _row = -1;
    private int _column = -1;

    private bool IsHidden => xml.GetAttribute("hidden") is "1" or "true";

    public void Read()
    {
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "row":
                    ReadRow();
                    break;
                case "c":
                    ReadCell();
                    break;
                case "col" when IsHidden:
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

    private void ReadRow()
    {
        _row = xml.GetAttribute("r") is { } number ? Index(number) : _row + 1;
        _column = -1;
        if (IsHidden)
        {
            sheet.HiddenRows.Add(_row);
        }
    }

    private void ReadCell()
    {
        (_row, _column) = xml.GetAttribute("r") is { } reference ? Place(reference) : OnSheet(_row, _column + 1);
        string? type = xml.GetAttribute("t");
        string? style = xml.GetAttribute("s");
        string? stored = null;
        string? inline = null;
        XlsxFormula? formula = null;
        int depth = xml.Depth;
        for (bool more = !xml.IsEmptyElement && xml.Read(); more && xml.Depth > depth;)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "v":
                    stored = xml.ReadElementContentAsString();
                    break;
                case "f":
                    formula = ReadFormula();
                    break;
                case "is":
                    inline = XlsxValues.RichText(xml);
                    more = xml.Read();
                    break;
                default:
                    more = xml.Read();
                    break;
            }
        }

        sheet[_row, _column] = inline ?? values.Of(type, style, stored);
        if (formula is not null)
        {
            formulas.Add(formula, gaveEmptyText: type == "str" && stored is not null);
        }
    }

    private XlsxFormula ReadFormula()
    {
        string? kind = xml.GetAttribute("t");
        string? share = kind == "shared" ? xml.GetAttribute("si") : null;
        bool spills = kind is "array" or "dataTable" && xml.GetAttribute("ref")?.Contains(':') == true;
        return new(sheet, _row, _column, xml.ReadElementContentAsString(), share, spills);
    }
}
