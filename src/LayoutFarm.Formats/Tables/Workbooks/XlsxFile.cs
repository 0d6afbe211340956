using DocumentFormat.OpenXml.Packaging;
using LayoutFarm.Formats.Files;
using Tab = DocumentFormat.OpenXml.Spreadsheet.Sheet;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// Reads the worksheets of an XLSX file with the Open XML SDK, which takes Strict files and tells an error, or a formula without
/// its value, from an empty cell.
/// </summary>
internal static class XlsxFile
{
    public static List<StoredSheet> Read(byte[] bytes, string file)
    {
        SheetLimits.RequireUnpackedSize(bytes, file);
        using var document = SpreadsheetDocument.Open(XlsxParts.WithNeededLinks(bytes), isEditable: false);
        if (document.WorkbookPart is not { } parts || XlsxParts.Shallow(parts).Workbook is not { Sheets: { } tabs } book)
        {
            throw new InvalidDataException("The file has no workbook.");
        }

        var values = new XlsxValues(parts, from1904: book.WorkbookProperties?.Date1904?.Value == true);
        var formulas = new XlsxFormulas(distrustsZero: book.CalculationProperties?.FullCalculationOnLoad?.Value == true);
        List<StoredSheet> sheets = [];
        HashSet<WorksheetPart> read = [];
        foreach (Tab tab in tabs.Elements<Tab>())
        {
            // A macro module of Excel 5 has a tab, but no part.
            if (tab.Id?.Value is { Length: > 0 } id && parts.GetPartById(id) is WorksheetPart part && read.Add(part))
            {
                var sheet = new StoredSheet(file, tab.Name?.Value ?? "", sheets.LastOrDefault()?.CellsSoFar ?? 0)
                {
                    Hidden = tab.State?.InnerText is "hidden" or "veryHidden",
                };
                new XlsxSheetReader(sheet, values, formulas).Read(part);
                sheets.Add(sheet);
            }
        }

        formulas.Calculate(sheets);
        return sheets is [] ? throw new InvalidDataException("The workbook has no worksheet.") : sheets;
    }
}
