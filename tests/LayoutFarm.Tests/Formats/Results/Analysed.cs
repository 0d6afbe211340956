using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Tests.Formats.Results;

/// <summary>Analyses a table of runs as <c>layoutfarm stats</c> does.</summary>
internal static class Analysed
{
    public static Findings Findings(byte[] file, string response, string[] factors, string? block = null) =>
        Findings(file, new RunTable(new AnalysisSpec { Response = response }, factors) { Block = block }, new ReadingNotes());

    public static Findings Findings(byte[] file, RunTable table, ReadingNotes notes)
    {
        Experiment experiment = table.Read(SheetFile.Parse("runs.csv", file, null, notes), notes);
        return LayoutFarm.Studies.Findings.Of("runs.csv", experiment, seed: 1);
    }

    public static Experiment Read(this RunTable table, string text, ReadingNotes? notes = null) =>
        table.Read(SheetFile.Parse("runs.csv", Encoding.UTF8.GetBytes(text)), notes ?? new());

    /// <summary>What the reader stops to ask.</summary>
    public static string Question(this RunTable table, string text) =>
        Assert.Throws<InputException>(() => table.Read(text)).Message;

    /// <summary>A table with a line for each number from zero.</summary>
    public static string Lines(string headings, int count, Func<int, FormattableString> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line).Select(FormattableString.Invariant).Prepend(headings));

    public static JsonNode Json(IEnumerable<string> lines, string response, string[] factors, string? block = null) =>
        Json(Findings(Encoding.UTF8.GetBytes(string.Join('\n', lines)), response, factors, block));

    public static JsonNode Json(string text, RunTable table, ReadingNotes? notes = null) =>
        Json(Findings(Encoding.UTF8.GetBytes(text), table, notes ?? new()));

    public static JsonNode Json(Findings findings) => JsonNode.Parse(AnalysisFile.Of(findings).ToJsonString());

    /// <summary>The first row of a table that starts with these values.</summary>
    public static JsonNode Row(this JsonNode analysis, string table, params string[] start) => analysis[table].AsArray()
        .First(row => row.AsObject().Select(entry => entry.Value?.ToString()).Take(start.Length).SequenceEqual(start));
}
