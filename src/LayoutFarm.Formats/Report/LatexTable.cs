using LayoutFarm.Studies.Presentation;

namespace LayoutFarm.Formats.Report;

/// <summary>A table to input in a paper. It needs the booktabs package, and longtable if it would overflow a page.</summary>
internal static class LatexTable
{
    private const int MostOnOnePage = 40;

    public static string Of(FindingsTable table)
    {
        var shown = ShownTable.Of(table);
        string columns = string.Concat(shown.Numeric.Select(numeric => numeric ? 'r' : 'l'));
        string caption = $@"\caption{{{Escape(table.Title)}}}";
        string[] head = [@"\toprule", Row(shown.Headings), @"\midrule"];
        string[] body = [.. shown.Rows.Select(Row), @"\bottomrule"];
        string[] lines = shown.Rows.Length > MostOnOnePage
            ? [$@"\begin{{longtable}}{{{columns}}}", $@"{caption} \\",
                .. head, @"\endfirsthead", .. head, @"\endhead", .. body, @"\end{longtable}"]
            : [@"\begin{table}", @"\centering", caption, $@"\begin{{tabular}}{{{columns}}}",
                .. head, .. body, @"\end{tabular}", @"\end{table}"];
        return string.Join('\n', lines) + "\n";
    }

    private static string Row(string[] cells) => string.Join(" & ", cells.Select(Escape)) + @" \\";

    private static string Escape(string text) => string.Concat(text.Select(letter => letter switch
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
        '≤' => @"$\le$",
        'η' => @"$\eta$",
        'μ' => @"$\mu$",
        'σ' => @"$\sigma$",
        'λ' => @"$\lambda$",
        '²' => "$^2$",
        _ => char.IsControl(letter) ? " " : letter.ToString(),
    }));
}
