using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelNumberFormat;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Turns what a cell of an XLSX file stores into its value, by the workbook's texts and number formats.</summary>
internal sealed partial class XlsxValues(XlsxPart? sharedTexts, XlsxPart? styles, bool from1904)
{
    // The days from the start of 1900 to that of 1904, where the dates of old Macintosh workbooks begin.
    private const int DaysTo1904 = 1_462;
    private const int LastDay = 2_900_000;

    private readonly List<string> _texts = TextsIn(sharedTexts);
    private readonly List<NumberFormat?> _formats = FormatsIn(styles);
    private readonly int _firstDay = from1904 ? DaysTo1904 : 0;

    public object? Of(XlsxCell cell) => cell.InlineText is { } inline ? Unescaped(inline) : Of(cell.Type, cell.Style, cell.Value);

    // A shared text has the form of one that a cell holds itself.
    private static List<string> TextsIn(XlsxPart? part)
    {
        var cell = new XlsxCell();
        List<string> texts = [];
        foreach (XmlReader xml in part?.Elements().Where(xml => xml.LocalName == "si") ?? [])
        {
            cell.Read(xml);
            texts.Add(Unescaped(cell.InlineText ?? ""));
        }

        return texts;
    }

    // That of each style of cell. The other lists of the part have elements of the same names.
    private static List<NumberFormat?> FormatsIn(XlsxPart? part)
    {
        Dictionary<string, NumberFormat> own = [];
        List<string> ids = [];
        string? list = null;
        foreach (XmlReader xml in part?.Elements() ?? [])
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            if (list == "numFmts" && xml.LocalName == "numFmt")
            {
                own.TryAdd(xml.GetAttribute("numFmtId") ?? "0", new(xml.GetAttribute("formatCode") ?? ""));
            }
            else if (list == "cellXfs" && xml.LocalName == "xf")
            {
                ids.Add(xml.GetAttribute("numFmtId") ?? "0");
            }
        }

        return ids.ConvertAll(id => own.GetValueOrDefault(id) ?? BuiltIn(uint.Parse(id, CultureInfo.InvariantCulture)));
    }

    // ST_Xstring of ECMA-376. XmlConvert would decode _X1000_ as well, and eight digits.
    private static string Unescaped(string text) => Escape().Replace(
        text, escape => $"{(char)Convert.ToInt32(escape.Groups[1].Value, fromBase: 16)}");

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private object? Of(string? type, string? style, string? stored) => type switch
    {
        "e" => new FormulaError(string.IsNullOrEmpty(stored) ? "an error" : stored),
        _ when string.IsNullOrWhiteSpace(stored) => null,
        "s" => _texts[int.Parse(stored, CultureInfo.InvariantCulture)],
        "b" => stored is "1" or "true",
        "d" when DateTime.TryParse(stored, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime day) => day,
        null or "n" when double.TryParse(stored, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            Shown(number, int.TryParse(style, CultureInfo.InvariantCulture, out int i) ? _formats.ElementAtOrDefault(i) : null),
        _ => Unescaped(stored),
    };

    // The formats that a workbook uses without spelling them out. Only those of dates and times matter here.
    private static NumberFormat? BuiltIn(uint id) => id switch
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
