using System.Text.RegularExpressions;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Parsing;
using nietras.SeparatedValues;

namespace LayoutFarm.Formats.Tables;

/// <summary>Reads CSV and TSV text, whichever separator it uses.</summary>
internal static partial class DelimitedText
{
    private const int SampleLength = 1 << 20;

    // A tie goes to the earlier one.
    private const string Separators = "\t;,|";

    public static Sheet Read(string text, string file)
    {
        text = text.AsSpan().ContainsAny(Separators) ? text : WithoutSpaces(text);
        Match declared = Declaration().Match(text);
        char separator = declared.Success ? declared.Groups[1].Value[0] : Detect(text);

        // Where no value starts with a quote, quotes are only text, as in 5" pipe.
        bool quoting = text.Contains('"') && QuotedValue().IsMatch(text);
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !quoting,
        };
        List<object?[]> rows = [];
        var sheet = new Sheet(file, name: null, rows) { Separator = separator };
        SheetLimits.RequireCells(
            text.AsSpan().Count(separator) + text.AsSpan().Count('\n') + text.AsSpan().Count('\r'), file);
        try
        {
            using SepReader reader = options.FromText(text[declared.Length..]);
            foreach (SepReader.Row row in reader)
            {
                var values = new object?[row.ColCount];
                for (int i = 0; i < values.Length; i++)
                {
                    ReadOnlySpan<char> value = row[i].Span;
                    values[i] = value.IsEmpty ? null : quoting ? Unquote(value.Trim(), sheet[rows.Count, i]) : Label.Tidy(value);
                }

                // A quoted value may span lines. Empty rows make up for that, so that a row's number is its line's.
                rows.Add(values);
                rows.AddRange(Enumerable.Repeat<object?[]>([], Math.Max(0, row.LineNumberToExcl - row.LineNumberFrom - 1)));
            }
        }
        catch (NotSupportedException)
        {
            throw sheet[rows.Count, 0].Error("this line is too long to be a row of a table. Is a quote left open?");
        }

        return sheet;
    }

    // A matrix from a program has only spaces between its numbers. "1 200" alone is one number.
    private static string WithoutSpaces(string text) =>
        NumbersInLine().Matches(text).Any(line => NumberText.Parse(line.Value.Trim(), DecimalMark.Point) is null)
            ? NumbersInLine().Replace(text,
                line => string.Join(',', line.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
            : text;

    private static string? Unquote(ReadOnlySpan<char> value, SheetCell cell) => value switch
    {
        ['"', .. var inner, '"'] when inner.Count('"') == 2 * inner.Count("\"\"") =>
            Label.Tidy(inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"") : inner),
        _ when value.Contains('"') && (value[0] == '"' || value.ContainsAny('\n', '\r', cell.Sheet.Separator!.Value)) =>
            throw cell.Error("a quote is left open. Put the whole value in quotes, and double each quote inside it."),
        _ => Label.Tidy(value),
    };

    /// <summary>The separator found in the longest run of lines. Decimal commas lose, as the headings have none.</summary>
    private static char Detect(string text)
    {
        string[] lines = QuotedValue().Replace(text[..Math.Min(text.Length, SampleLength)], "")
            .ReplaceLineEndings("\n").Split('\n');
        return Separators.MaxBy(separator => lines.Aggregate((Run: 0, Longest: 0), (so, line) =>
            line.Contains(separator) ? (so.Run + 1, Math.Max(so.Longest, so.Run + 1)) : (0, so.Longest)).Longest);
    }

    [GeneratedRegex(@"^ *[0-9][0-9.eE+-]*( +[0-9][0-9.eE+-]*)+ *(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex NumbersInLine();

    // Excel's own way to name the separator. The line's end stays, to keep the line numbers.
    [GeneratedRegex("""^"?sep=([\t;,|:])"?(?=[\r\n])""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex("""(?<=^|[\t;,|\r\n] ?)("[^"]*")+""")]
    private static partial Regex QuotedValue();
}
