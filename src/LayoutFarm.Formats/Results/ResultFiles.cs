using System.Text.RegularExpressions;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;

namespace LayoutFarm.Formats.Results;

/// <summary>The files of a study's results. The same results always give the same bytes.</summary>
internal static partial class ResultFiles
{
    public const string Runs = "runs.csv";
    public const string Summary = "summary.txt";
    public const string Report = "report.html";

    /// <summary>Stands before the extension of a layout whose run is still under way.</summary>
    public const string Unfinished = ".unfinished";

    private const int LongestName = 80;

    /// <summary>Each file with its path inside the folder of results.</summary>
    public static IReadOnlyList<ResultFile> Render(StudyResults results) => Render(Findings.Of(results),
        [new(Runs, RunFiles.Runs(results)), new("timings.csv", RunFiles.Timings(results)), .. Layouts(results)]);

    /// <summary>The files of an analysis, after the files of the data behind it.</summary>
    public static IReadOnlyList<ResultFile> Render(Findings findings, IEnumerable<ResultFile> data)
    {
        var figures = findings.Sections.SelectMany(section => section.Charts)
            .ToDictionary(chart => chart.Key, chart => (Chart: chart, Svg: ChartSvg.Of(chart)));
        ResultFile[] files =
        [
            .. data,
            .. figures.Values.Where(figure => figure.Chart is not LayoutChart)
                .Select(figure => ResultFile.Of($"figures/{figure.Chart.Key}.svg", figure.Svg)),
            .. findings.Sections.SelectMany(section => section.Tables).SelectMany(table => new[]
            {
                new ResultFile($"tables/{table.Key}.csv", Csv.Of(table.Columns.Select(column => column.Key), table.Rows)),
                ResultFile.Of($"tables/{table.Key}.tex", LatexTable.Of(table)),
            }),
            ResultFile.Of(Summary, TextSummary.Of(findings, evidence: _ => false)),
            ResultFile.Of(Report, HtmlReport.Of(findings, chart => figures[chart.Key].Svg)),
        ];
        string analysis = JsonText.Of(AnalysisFile.Of(findings, files.Select(file => file.Path)));
        return [ResultFile.Of(AnalysisFile.Name, analysis), .. files];
    }

    /// <inheritdoc cref="ResultFolder.Save"/>
    public static string? Save(IReadOnlyList<ResultFile> files, string folder) => new ResultFolder(folder).Save(files);

    private static IEnumerable<ResultFile> Layouts(StudyResults results)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach ((int index, (RunRow run, Layout layout)) in results.Best.Concat(results.Unfinished).Index())
        {
            bool finished = index < results.Best.Count;
            Cell cell = run.Cell;
            string label = Phrases.Name(results.Study, run.Cell);
            string bare = ProblemExtension().Replace(label, "");
            string safe = Unsafe().Replace(bare.Replace(", ", "_").Replace("=-", "=minus"), "-").Trim('-', '.');
            string stem = (safe is "" ? "cell" : safe[..Math.Min(safe.Length, LongestName)]) + (finished ? "" : Unfinished);
            string name = Enumerable.Range(1, int.MaxValue)
                .Select(count => count == 1 ? stem : $"{stem}-{count}")
                .First(taken.Add);
            yield return ResultFile.Of($"layouts/{name}.json", new LayoutRecord(cell.Problem, layout)
            {
                Method = cell.Recipe.Method.Name,
                Seed = run.Seed,
                Evaluations = run.Result.Evaluations,
                Repeatable = finished && cell.Recipe.Budget.TimeLimit is null,
                Responses = run.Result.Responses,
            }.ToText());
            yield return ResultFile.Of(
                $"layouts/{name}.svg", SvgDrawing.Of(cell.Problem, layout, $"{cell.Problem.Name}: {label}"));
        }
    }

    [GeneratedRegex("[^A-Za-z0-9_.]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"\.(json|ya?ml|dat|xlsx?)(?=,|$)")]
    private static partial Regex ProblemExtension();
}
