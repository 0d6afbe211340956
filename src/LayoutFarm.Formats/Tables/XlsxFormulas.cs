using System.Globalization;
using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;

namespace LayoutFarm.Formats.Tables;

/// <summary>
/// Finds the cells of an XLSX file that hold an error, or a formula saved without its value, as scripts write them.
/// Left as empty cells, they would pass for flows of zero.
/// </summary>
internal static class XlsxFormulas
{
    public static List<UnreadValue> Find(byte[] bytes, string file)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        SheetLimits.RequireUnpackedSize(archive, file);

        // ClosedXML can calculate, but it takes a second to start, so it is called only for the rare file that needs it.
        return archive.Entries.Any(HasLostValue) ? Calculate(bytes) : [];
    }

    private static bool HasLostValue(ZipArchiveEntry entry)
    {
        if (!entry.FullName.Contains("worksheets/", StringComparison.Ordinal)
            || !entry.Name.EndsWith(".xml", StringComparison.Ordinal))
        {
            return false;
        }

        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        string? type = null;
        bool formula = false;
        bool value = false;
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    type = xml.GetAttribute("t");
                    formula = false;
                    value = false;
                    break;
                case (XmlNodeType.Element, "f"):
                    formula = true;
                    break;
                case (XmlNodeType.Element, "v"):
                    value = type == "str" || (!xml.IsEmptyElement && xml.Read() && xml.HasValue);
                    break;
                case (XmlNodeType.EndElement, "c") when type == "e" || (formula && !value):
                    return true;
            }
        }

        return false;
    }

    private static List<UnreadValue> Calculate(byte[] bytes)
    {
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        return [.. workbook.Worksheets.OrderBy(sheet => sheet.Position).SelectMany((sheet, index) => sheet
            .CellsUsed(cell => cell.HasFormula || cell.DataType == XLDataType.Error)
            .Select(cell => new UnreadValue(index, cell.Address.RowNumber - 1, cell.Address.ColumnNumber - 1, ValueOf(cell))))];
    }

    private static object? ValueOf(IXLCell cell)
    {
        try
        {
            XLCellValue value = cell.CachedValue.IsBlank ? cell.Value : cell.CachedValue;
            return value.IsNumber ? value.GetNumber()
                : value.IsError ? new FormulaError(value.ToString(CultureInfo.InvariantCulture))
                : value.ToString(CultureInfo.InvariantCulture);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A circular reference, or a function that only a spreadsheet program knows.
            return new FormulaError("no value");
        }
    }
}
