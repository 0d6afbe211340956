using System.Text.Json;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Verdicts;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary><c>analysis.json</c>: the verdict, then every table as a list of rows under its key.</summary>
internal static class AnalysisFile
{
    public const string Name = "analysis.json";

    private const int Version = 1;
    private const string FilesKey = "files";

    /// <param name="findings">What to write.</param>
    /// <param name="files">The files that are written with it, by which a later study knows what it may replace.</param>
    public static JsonObject Of(Findings findings, IEnumerable<string>? files = null)
    {
        AnalysisSpec spec = findings.Experiment.Spec;
        Ranking? ranking = findings is { RankingDecides: true, Ranking.Leagues: [] } ? findings.Ranking : null;
        string[] leaders = [.. ranking?.Leaders.Select(entry => entry.Name) ?? []];
        return JsonText.Map(
        [
            (FormatVersion.Key, Version),
            ("name", findings.Name),
            ("complete", findings.Complete),
            ("conclusion", findings.Conclusion),
            ("response", spec.Response),
            ("goal", Keyword.Of(spec.Goal)),
            ("gaps", findings.Experiment.UsesGaps),
            ("alpha", spec.Alpha),
            ("paired", findings.Experiment.Paired),
            ("runs", findings.Experiment.Runs.Count),
            ("basis", JsonNamingPolicy.CamelCase.ConvertName((ranking?.Comparison?.Basis ?? default).ToString())),
            ("best", leaders.FirstOrDefault()),
            ("tiedWithBest", JsonText.List(leaders.Skip(1), name => name)),
            .. findings.Sections.SelectMany(section => section.Tables).Where(table => table.Repeats)
                .Select(table => (table.Key, (JsonNode?)Rows(table))),
            ("notes", JsonText.Map(findings.Sections.Where(section => section.Paragraphs.Count > 0)
                .Select(section => (section.Key, (JsonNode?)JsonText.List(section.Paragraphs, text => text))))),
            (FilesKey, files is null ? null : JsonText.List(files, file => file)),
        ]);
    }

    /// <summary>The files that an earlier analysis was written with; none if this is not one.</summary>
    public static IReadOnlyList<string> FilesOf(string path)
    {
        try
        {
            return File.Exists(path) ? [.. Document.Read(path).Required(FilesKey).Items().Select(file => file.Text())] : [];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static JsonArray Rows(FindingsTable table) => JsonText.List(table.Rows, row =>
        new JsonObject(table.Columns.Zip(row).Where(cell => cell.First.Repeats)
            .Select(cell => KeyValuePair.Create(cell.First.Key, Value(cell.Second)))));

    private static JsonNode? Value(object? value) => value switch
    {
        string text => text,
        bool truth => truth,
        int whole => whole,
        long whole => whole,
        double number when double.IsFinite(number) => number,
        _ => null,
    };
}
