using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Formats.Results;

/// <summary>The files of a study's results. The same results always give the same bytes.</summary>
internal static class ResultFiles
{
    public const string Runs = "runs.csv";
    public const string Summary = "summary.txt";
    public const string Report = "report.html";

    /// <summary>Each file with its path inside the folder of results.</summary>
    public static IReadOnlyList<ResultFile> Render(StudyResults results)
    {
        var findings = Findings.Of(results);
        byte[] runs = RunFiles.Runs(results);
        RepeatFolder? repeat = results.Study.Bundle is { } bundle ? new(bundle) : null;
        ResultFile?[] files =
        [
            new(Runs, runs),
            new("timings.csv", RunFiles.Timings(results)),
            new("traces.csv", RunFiles.Traces(results)),
            RunFiles.Fronts(results) is { } fronts ? new("fronts.csv", fronts) : null,
            findings.Traced is [] ? null : new("iohprofiler.zip", IohProfiler.Zip(findings.Traced)),
            .. LayoutFiles.Of(findings.Tuning?.Test ?? results),
            .. repeat?.Files(results, runs) ?? [],
            findings.Tuning is { Winner: not null } tuning && repeat is not null ? TunedStudy.Of(tuning, repeat) : null,
        ];
        return Render(findings, files.OfType<ResultFile>());
    }

    /// <summary>The files of an analysis, after the files of the data behind it.</summary>
    public static IReadOnlyList<ResultFile> Render(Findings findings, IEnumerable<ResultFile> data)
    {
        var figures = findings.Sections.SelectMany(section => section.Charts)
            .ToDictionary(chart => chart.Key, chart => (Chart: chart, Svg: ChartFile.Svg(chart, Page.Wide)));
        ResultFile[] files =
        [
            .. data,
            .. figures.Values.Where(figure => figure.Chart is not LayoutChart).SelectMany(figure => new[]
            {
                ResultFile.Of($"figures/{figure.Chart.Key}.svg", figure.Svg),
                new ResultFile($"figures/{figure.Chart.Key}.pdf", ChartFile.Pdf(figure.Chart)),
            }),
            .. findings.Sections.SelectMany(section => section.Tables).SelectMany(table => new[]
            {
                new ResultFile($"tables/{table.Key}.csv", Csv.Of(table.Columns.Select(column => column.Key), table.Rows)),
                ResultFile.Of($"tables/{table.Key}.tex", LatexTable.Of(table)),
            }),
            ResultFile.Of("paper.tex", LatexPaper.Of(findings)),
            ResultFile.Of(Summary, TextSummary.Of(findings, evidence: _ => false)),
            ResultFile.Of(Report, HtmlReport.Of(findings, chart => figures[chart.Key].Svg)),
        ];
        string analysis = JsonText.Of(AnalysisFile.Of(findings, files.Select(file => file.Path)));
        return [ResultFile.Of(AnalysisFile.Name, analysis), .. files];
    }

    /// <inheritdoc cref="ResultFolder.Save"/>
    public static string? Save(IReadOnlyList<ResultFile> files, string folder) => new ResultFolder(folder).Save(files);
}
