using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;

namespace LayoutFarm.Formats.Results;

/// <summary>The traces as IOHexperimenter logs them, in the zip that IOHanalyzer takes. A problem's size is its dimension.</summary>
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
        (RunRow Run, (long Evaluations, double Value)[] Steps)[] runs =
            [.. cell.Runs.Select(run => (run, TracedCell.Steps(run).ToArray())).Where(one => one.Item2 is not [])];
        if (runs is [])
        {
            return;
        }

        (string name, int dimension) = ($"f{function}_{LayoutFiles.Stem(cell.Problem)}", runs[0].Run.Cell.Problem.Departments.Count);
        string data = $"data_{name}/IOHprofiler_f{function}_DIM{dimension}.dat";
        Write(zip, $"{folder}/IOHprofiler_{name}.json", JsonText.Of(JsonText.Map(
            ("version", FormatVersion),
            ("suite", "LayoutFarm"),
            ("function_id", function),
            ("function_name", Labels.Bare(cell.Problem)),
            ("maximization", false),
            ("algorithm", JsonText.Map(("name", cell.Level), ("info", runs[0].Run.Cell.Recipe.Method.Name))),
            ("attributes", new JsonArray("evaluations", "raw_y")),
            ("scenarios", new JsonArray(JsonText.Map(
                ("dimension", dimension),
                ("path", data),
                ("runs", JsonText.List(runs, one => JsonText.Map(
                    ("instance", 1),
                    ("evals", TracedCell.Spent(one.Run)),
                    ("best", JsonText.Map(("evals", one.Steps[^1].Evaluations), ("y", one.Steps[^1].Value), ("x", new JsonArray()))))))))))));
        Write(zip, $"{folder}/{data}", string.Concat(runs.SelectMany(one => one.Steps
            .Append((Evaluations: TracedCell.Spent(one.Run), one.Steps[^1].Value))
            .GroupBy(step => step.Evaluations, (evaluations, steps) => FormattableString.Invariant($"{evaluations} {steps.Last().Value}\n"))
            .Prepend("evaluations raw_y\n"))));
    }

    // Without a date or compression, the bytes are the same on any day and any processor.
    private static void Write(ZipArchive zip, string path, string text)
    {
        ZipArchiveEntry entry = zip.CreateEntry(path, CompressionLevel.NoCompression);
        entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using Stream stream = entry.Open();
        stream.Write(Encoding.UTF8.GetBytes(text));
    }
}
