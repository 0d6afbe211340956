using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Sections;

namespace LayoutFarm.Formats.Report;

/// <summary>
/// A page of two columns with the conclusion, the main tables and the main figures, to compile and to copy from.
/// </summary>
internal static class LatexPaper
{
    private static readonly string[] Tables = [ComparisonSection.Key, TuningSection.SettingsKey];
    private static readonly string[] Figures = ["box-plot", "gap-evaluations", "ecdf-evaluations", "critical-difference"];

    public static string Of(Findings findings)
    {
        IEnumerable<string> tables =
            Tables.Intersect(findings.Sections.SelectMany(section => section.Tables, (_, one) => one.Key))
            .Select(key => $@"\input{{tables/{key}.tex}}");
        IEnumerable<string> figures = findings.Sections.SelectMany(section => section.Charts)
            .Where(chart => Figures.Contains(chart.Key)).Select(Figure);
        return $$"""
            % Compile it in this folder: pdflatex paper.tex
            \documentclass[twocolumn]{article}
            \usepackage[margin=18mm]{geometry}
            \usepackage{booktabs,graphicx}
            \begin{document}
            \section*{{{LatexTable.Escape(findings.Name)}}}
            {{LatexTable.Escape(findings.Conclusion)}}

            {{string.Join('\n', tables.Concat(figures))}}
            \end{document}

            """;
    }

    private static string Figure(Chart chart) => $$"""
        \begin{figure}[htbp]
        \includegraphics[width=\columnwidth]{figures/{{chart.Key}}.pdf}
        \caption{{{LatexTable.Escape(chart.Title)}}}
        \end{figure}
        """;
}
