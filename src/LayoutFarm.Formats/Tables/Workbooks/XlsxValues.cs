using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using NumberFormat = ExcelNumberFormat.NumberFormat;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>Turns what a cell of an XLSX file stores into its value, by the workbook's texts and number formats.</summary>
internal sealed partial class XlsxValues
{
    // The days from the start of 1900 to that of 1904, where the dates of old Macintosh workbooks begin.
    private const int DaysTo1904 = 1_462;
    private const int LastDay = 2_900_000;

    private readonly List<string> _texts = [];
    private readonly NumberFormat?[] _formats = [];
    private readonly int _firstDay;

    public XlsxValues(WorkbookPart parts, bool from1904)
    {
        _firstDay = from1904 ? DaysTo1904 : 0;
        if (parts.SharedStringTablePart is { } texts)
        {
            using var reader = OpenXmlReader.Create(XlsxParts.Shallow(texts));
            while (reader.Read())
            {
                if (reader.ElementType == typeof(SharedStringItem) && reader.LoadCurrentElement() is SharedStringItem text)
                {
                    _texts.Add(TextOf(text));
                }
            }
        }

        if (parts.WorkbookStylesPart is { } part && XlsxParts.Shallow(part).Stylesheet is { CellFormats: { } styles } stylesheet)
        {
            ILookup<uint, NumberFormat> own = (stylesheet.NumberingFormats?.Elements<NumberingFormat>() ?? []).ToLookup(
                format => format.NumberFormatId?.Value ?? 0, format => new NumberFormat(format.FormatCode?.Value ?? ""));
            _formats = [.. styles.Elements<CellFormat>()
                .Select(style => style.NumberFormatId?.Value ?? 0)
                .Select(id => own[id].FirstOrDefault() ?? BuiltIn(id))];
        }
    }

    public object? Of(XlsxCell cell) => cell.InlineText is { } inline ? Unescaped(inline) : Of(cell.Type, cell.Style, cell.Value);

    // A text may come in runs. Phonetic guides are left out.
    private static string TextOf(RstType text) =>
        Unescaped(text.Text?.Text + string.Concat(text.Elements<Run>().Select(run => run.Text?.Text)));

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
