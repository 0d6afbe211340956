using System.Xml.Linq;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// Reads the worksheets of an XLSX file. No library at hand reads Strict Open XML, starts quickly and tells an error or a formula
/// without its value from an empty cell, and two libraries side by side disagree about the same file.
/// </summary>
internal static class XlsxFile
{
    public static List<StoredSheet> Read(byte[] bytes, string file)
    {
        using var package = new XlsxPackage(bytes, file);
        string book = package.LinksOf("").FirstOrDefault(link => link.Type == "officeDocument")?.Part ?? "xl/workbook.xml";
        XlsxPackage.Link[] links = package.LinksOf(book);
        var values = new XlsxValues(package, book, links);
        var formulas = new XlsxFormulas(
            distrustsZero: package.Elements(book, "calcPr").Any(calculation => IsSet(calculation, "fullCalcOnLoad")));

        List<StoredSheet> sheets = [];
        HashSet<string> read = [];
        foreach (XElement tab in package.Elements(book, "sheet"))
        {
            XlsxPackage.Link link = links.First(link => link.Id == (string?)tab.Attribute("id"));
            if (link.Type == "worksheet" && read.Add(link.Part))
            {
                var sheet = new StoredSheet(file, (string?)tab.Attribute("name") ?? "", sheets.LastOrDefault()?.CellsSoFar ?? 0)
                {
                    Hidden = (string?)tab.Attribute("state") is "hidden" or "veryHidden",
                };
                using var xml = package.Open(link.Part);
                new XlsxSheetReader(xml, sheet, values, formulas).Read();
                sheets.Add(sheet);
            }
        }

        formulas.Calculate(sheets, package.Elements(book, "definedName"));
        return sheets is [] ? throw new InvalidDataException("The workbook has no worksheet.") : sheets;
    }

    public static bool IsSet(XElement element, string attribute) => (string?)element.Attribute(attribute) is "1" or "true";
}
