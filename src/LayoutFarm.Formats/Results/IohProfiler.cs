using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Presentation;

namespace LayoutFarm.Formats.Results;

/// <summary>The traces as IOHexperimenter logs them, zipped for IOHanalyzer. A problem's size is its dimension.</summary>
internal static class IohProfiler
{
    private const string FormatVersion = "0.3.5";

    public static byte[] Zip(IReadOnlyList<TracedCell> cells)
    {
        var functions = cells.Select(cell => cell.Problem).Distinct().Index().ToDictionary(one => one.Item, one => one.Index + 1);
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((int index, IGrouping<string, TracedCell> level) in cells.GroupBy(cell => cell.Level).Index())
            {
                foreach (TracedCell cell in level)
                {
                    Add(zip, $"{index + 1}-{LayoutFiles.Stem(level.Key)}", functions[cell.Problem], cell);
                }
            }
        }

        return bytes.ToArray();
    }

    private static void Add(ZipArchive zip, string folder, int function, TracedCell cell)
    {
        // The format has no way to say that a run found nothing.
        Logged[] runs = [.. cell.Runs.Select(run => new Logged(TracedCell.Spent(run), [.. TracedCell.Steps(run)]))
            .Where(run => run.Steps is not [])];
        if (runs is [])
        {
            return;
        }

        string name = $"f{function}_{LayoutFiles.Stem(cell.Problem)}";
        int dimension = cell.Runs[0].Cell.Problem.Departments.Count;
        string data = $"data_{name}/IOHprofiler_f{function}_DIM{dimension}.dat";
        JsonObject scenario = JsonText.Map(("dimension", dimension), ("path", data), ("runs", JsonText.List(runs, Summary)));
        Write(zip, $"{folder}/{data}", string.Concat(runs.SelectMany(Lines)));
        Write(zip, $"{folder}/IOHprofiler_{name}.json", JsonText.Of(JsonText.Map(
            ("version", FormatVersion),
            ("suite", "LayoutFarm"),
            ("function_id", function),
            ("function_name", Labels.Bare(cell.Problem)),
            ("maximization", false),
            ("algorithm", JsonText.Map(("name", cell.Level), ("info", cell.Runs[0].Cell.Recipe.Method.Name))),
            ("attributes", new JsonArray("evaluations", "raw_y")),
            ("scenarios", new JsonArray(scenario)))));
    }

    private static JsonObject Summary(Logged run) => JsonText.Map(
        ("instance", 1),
        ("evals", run.Spent),
        ("best", JsonText.Map(("evals", run.Steps[^1].Evaluations), ("y", run.Steps[^1].Value), ("x", new JsonArray()))));

    // The last line says how long the run went on.
    private static IEnumerable<string> Lines(Logged run) => run.Steps.Append((Evaluations: run.Spent, run.Steps[^1].Value))
        .GroupBy(step => step.Evaluations, (_, steps) => steps.Last())
        .Select(step => FormattableString.Invariant($"{step.Evaluations} {step.Value}\n"))
        .Prepend("evaluations raw_y\n");

    // Without a date or compression, the bytes are the same on any day and any processor.
    private static void Write(ZipArchive zip, string path, string text)
    {
        ZipArchiveEntry entry = zip.CreateEntry(path, CompressionLevel.NoCompression);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using Stream stream = entry.Open();
        stream.Write(Encoding.UTF8.GetBytes(text));
    }

    private sealed record Logged(long Spent, (long Evaluations, double Value)[] Steps);
}
