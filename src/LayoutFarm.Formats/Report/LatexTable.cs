using System.Text;
using LayoutFarm.Studies.Presentation;

namespace LayoutFarm.Formats.Report;

/// <summary>A table to input in a paper. It needs the booktabs package, and longtable if it would overflow a page.</summary>
internal static class LatexTable
{
    private const int MostOnOnePage = 40;

    private const char LastLatin = 'ž';
    private const string Continued = @"\addtocounter{table}{-1}\caption{(continued)}";

    // In letters: what fits one column of a page that has two, and what fits across both in small type.
    private const int NarrowPage = 48;
    private const int WidePage = 124;

    public static string Of(FindingsTable table)
    {
        var shown = ShownTable.Of(table);
        string caption = $@"\caption{{{Escape(table.Title)}}}";
        int[] rows = [.. Enumerable.Range(0, shown.Rows)];

        // A long table needs a page of one column, so the comparison is cut into several floats instead.
        IEnumerable<string> lines = shown.Groups is not []
            ? shown.Parts(WidePage, WidthInPrint)
                .SelectMany(_ => rows.Chunk(MostOnOnePage), (part, some) => (part, some))
                .SelectMany((one, i) => Float(one.part, one.some, i == 0 ? caption : Continued))
            : rows.Length <= MostOnOnePage ? Float(shown, rows, caption)
            : [$@"\begin{{longtable}}{{{Alignment(shown)}}}", $@"{caption} \\",
                .. Head(shown), @"\endfirsthead", .. Head(shown), @"\endhead", .. Body(shown, rows), @"\end{longtable}"];
        return string.Join('\n', lines) + "\n";
    }

    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(letter => letter.Value switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",

        // At the start of a row these would be read as options of the line break before it.
        '[' or ']' or '*' => $"{{{letter}}}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '–' => "--",
        '×' => @"$\times$",
        '−' => "$-$",
        '≈' => @"$\approx$",
        '≥' => @"$\ge$",
        '≤' => @"$\le$",
        '²' => "$^2$",
        _ when Rune.IsControl(letter) => " ",
        _ when Alphabet.GreekName(letter) is { } name => $@"$\{name}$",
        <= LastLatin => letter.ToString(),

        // Only LuaTeX and XeTeX have this command, and they can set any letter.
        _ => $@"\ifdefined\Umathcode {letter}\else{Alphabet.CodePoint(letter)}\fi{{}}",
    }));

    private static string[] Float(ShownTable shown, int[] rows, string caption)
    {
        bool wide = shown.Columns.Sum(column => column.Width + 2) > NarrowPage;
        string name = wide ? "table*" : "table";
        return
        [
            $@"\begin{{{name}}}", wide ? @"\centering\footnotesize\setlength{\tabcolsep}{4pt}" : @"\centering",
            @"\setlength{\belowcaptionskip}{4pt}", caption,
            $@"\begin{{tabular}}{{{Alignment(shown)}}}", .. Head(shown), .. Body(shown, rows), @"\end{tabular}",
            $@"\end{{{name}}}",
        ];
    }

    private static string Alignment(ShownTable shown) =>
        string.Concat(shown.Columns.Select(column => column.Numeric ? 'r' : column.Column.Group is null ? 'l' : 'c'));

    private static string[] Head(ShownTable shown)
    {
        List<ShownColumn> all = [.. shown.Columns];
        string[] groups = shown.Groups is [] ? [] :
        [
            Row(shown.Groups.Select(group => Across(group.Columns, group.Name))),
            string.Concat(shown.Groups.Where(group => group.Name is not "").Select(group =>
                $@"\cmidrule(lr){{{all.IndexOf(group.Columns[0]) + 1}-{all.IndexOf(group.Columns[^1]) + 1}}}")),
        ];
        return [@"\toprule", .. groups, Row(all.Select(column => Escape(column.Heading))), @"\midrule"];
    }

    // The last row of a table with groups has a total for each, which stands below the whole group.
    private static int WidthInPrint(ShownColumn column) => (column with { Cells = column.Cells[..^1] }).Width;

    private static string[] Body(ShownTable shown, int[] rows) =>
    [
        .. rows.Select(row => shown.Groups is not [] && row == shown.Rows - 1
            ? "\\midrule\n" + Row(shown.Groups.Select(group => Across(group.Columns, group.Columns[^1].Cells[row])))
            : Row(shown.Columns.Select(column =>
                column.Bold[row] ? $@"\textbf{{{Escape(column.Cells[row])}}}" : Escape(column.Cells[row])))),
        @"\bottomrule",
    ];

    private static string Across(ShownColumn[] group, string text) =>
        group[0].Column.Group is null ? Escape(text) : $@"\multicolumn{{{group.Length}}}{{c}}{{{Escape(text)}}}";

    private static string Row(IEnumerable<string> cells) => string.Join(" & ", cells) + @" \\";
}
