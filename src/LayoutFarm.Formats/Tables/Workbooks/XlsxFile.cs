using System.IO.Compression;
using System.Xml;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// Reads the worksheets of an XLSX file from its XML. The libraries take an error, or a formula without its value, for an empty
/// cell, or take longer to start than a small import does in all.
/// </summary>
internal static class XlsxFile
{
    public static List<StoredSheet> Read(byte[] bytes, string file)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        SheetLimits.RequireUnpackedSize(archive, file);
        XlsxPart workbook = new XlsxPart(archive, "").Links().First(link => link.Kind == "officeDocument").Part;
        List<XlsxLink> links = workbook.Links();
        Contents contents = ContentsOf(workbook);
        var values = new XlsxValues(Linked("sharedStrings"), Linked("styles"), contents.From1904);
        var formulas = new XlsxFormulas(distrustsZero: contents.CalculatesOnLoad);
        List<StoredSheet> sheets = [];
        HashSet<string> read = [];
        foreach (Tab tab in contents.Tabs)
        {
            if (links.First(link => link.Id == tab.Link) is { Kind: "worksheet", Part: var part } && read.Add(part.Path))
            {
                var sheet = new StoredSheet(file, tab.Name, sheets.LastOrDefault()?.CellsSoFar ?? 0) { Hidden = tab.IsHidden };
                new XlsxSheetReader(sheet, values, formulas).Read(part);
                sheets.Add(sheet);
            }
        }

        formulas.Calculate(sheets);
        return sheets is [] ? throw new InvalidDataException("The workbook has no worksheet.") : sheets;

        XlsxPart? Linked(string kind) => links.Find(link => link.Kind == kind)?.Part;
    }

    private static Contents ContentsOf(XlsxPart workbook)
    {
        List<Tab> tabs = [];
        bool from1904 = false, calculatesOnLoad = false;
        foreach (XmlReader xml in workbook.Elements())
        {
            switch (xml.LocalName)
            {
                case "workbookPr":
                    from1904 = XlsxPart.IsSet(xml, "date1904");
                    break;
                case "calcPr":
                    calculatesOnLoad = XlsxPart.IsSet(xml, "fullCalcOnLoad");
                    break;

                // A macro module of Excel 5 has a tab, but no part.
                case "sheet" when LinkOf(xml) is { Length: > 0 } link:
                    tabs.Add(new(xml.GetAttribute("name") ?? "", link, xml.GetAttribute("state") is "hidden" or "veryHidden"));
                    break;
            }
        }

        return new(tabs, from1904, calculatesOnLoad);
    }

    private static string? LinkOf(XmlReader tab)
    {
        string? link = null;
        while (tab.MoveToNextAttribute())
        {
            link = tab.LocalName == "id" ? tab.Value : link;
        }

        tab.MoveToElement();
        return link;
    }

    private sealed record Contents(List<Tab> Tabs, bool From1904, bool CalculatesOnLoad);

    private sealed record Tab(string Name, string Link, bool IsHidden);
}
