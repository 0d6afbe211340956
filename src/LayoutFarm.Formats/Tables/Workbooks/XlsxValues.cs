using System.Globalization;
using System.Text;
using System.Xml;
using ExcelNumberFormat;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Turns what a cell of an XLSX file stores into its value, by the workbook's texts and number formats.</summary>
internal sealed class XlsxValues
{
    // The days from the start of 1900 to that of 1904, where the dates of old Macintosh workbooks begin.
    private const int DaysTo1904 = 1_462;
    private const int LastDay = 2_900_000;

    private readonly List<string> _texts = [];
    private readonly NumberFormat?[] _formats = [];
    private readonly int _firstDay;

    public XlsxValues(XlsxPackage package, string book, XlsxPackage.Link[] links)
    {
        _firstDay = package.Elements(book, "workbookPr").Any(facts => XlsxFile.IsSet(facts, "date1904")) ? DaysTo1904 : 0;
        if (PartOf("sharedStrings") is { } texts)
        {
            using XmlReader xml = package.Open(texts);
            while (xml.Read())
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                {
                    _texts.Add(RichText(xml));
                }
            }
        }

        if (PartOf("styles") is { } styles)
        {
            ILookup<int, NumberFormat> own = package.Elements(styles, "numFmt", within: "numFmts").ToLookup(
                format => (int?)format.Attribute("numFmtId") ?? 0,
                format => new NumberFormat((string?)format.Attribute("formatCode") ?? ""));
            _formats = [.. package.Elements(styles, "xf", within: "cellXfs")
                .Select(style => (int?)style.Attribute("numFmtId") ?? 0)
                .Select(id => own[id].FirstOrDefault() ?? BuiltIn(id))];
        }

        string? PartOf(string type) => links.FirstOrDefault(link => link.Type == type && package.Has(link.Part))?.Part;
    }

    /// <summary>The text of the element that the reader is on, which may come in runs. Phonetic guides are left out.</summary>
    public static string RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        using XmlReader inner = xml.ReadSubtree();
        while (!inner.EOF)
        {
            switch (inner.NodeType, inner.LocalName)
            {
                case (XmlNodeType.Element, "t"):
                    text.Append(inner.ReadElementContentAsString());
                    break;
                case (XmlNodeType.Element, "rPh"):
                    inner.Skip();
                    break;
                default:
                    inner.Read();
                    break;
            }
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    /// <param name="type">The cell's <c>t</c> attribute.</param>
    /// <param name="style">Its <c>s</c> attribute.</param>
    /// <param name="stored">Its <c>v</c> element.</param>
    public object? Of(string? type, string? style, string? stored) => type switch
    {
        "e" => new FormulaError(string.IsNullOrEmpty(stored) ? "an error" : stored),
        _ when string.IsNullOrWhiteSpace(stored) => null,
        "s" => _texts[int.Parse(stored, CultureInfo.InvariantCulture)],
        "b" => stored is "1" or "true",
        "d" when DateTime.TryParse(stored, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime day) => day,
        null or "n" when double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            Shown(number, int.TryParse(style, CultureInfo.InvariantCulture, out int i) ? _formats.ElementAtOrDefault(i) : null),
        _ => XmlConvert.DecodeName(stored),
    };

    // The formats that a workbook uses without spelling them out. Only those of dates and times matter here.
    private static NumberFormat? BuiltIn(int id) => id switch
    {
        46 => new("[h]:mm:ss"),
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => new("yyyy-mm-dd"),
        _ => null,
    };

    private object Shown(double number, NumberFormat? format) => format switch
    {
        { IsTimeSpanFormat: true } when Math.Abs(number) < LastDay => TimeSpan.FromDays(number),
        { IsDateTimeFormat: true } when number is >= 0 and < LastDay => DateTime.FromOADate(number + _firstDay),
        _ => number,
    };
}
