using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Files;
using LayoutFarm.Problems;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Planning;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Studies;

/// <summary>Reads studies from YAML or JSON, in two steps so that only the first needs a disk.</summary>
internal static class StudyFile
{
    public const int Version = 1;

    /// <summary>Gathers a study file and the files it names.</summary>
    /// <param name="path">The study file.</param>
    /// <param name="instances">The folder of the problem files, when they do not lie beside the study.</param>
    public static StudyBundle Load(string path, string? instances = null)
    {
        byte[] content = InputFile.Read(path);
        DocumentNode root = Root(path, content);
        string beside = Path.GetDirectoryName(path) ?? "";
        string advice = instances is null ? " If the problems lie in another folder, name it with --instances." : "";
        var files = new Dictionary<string, byte[]>();
        foreach (FactorLevel problem in new StudyGrid(root).Problems)
        {
            files[problem.Text] = ReadNamed(problem.Node, advice, instances ?? beside);
        }

        if (AnalysisReader.BestKnownFile(root) is { } table)
        {
            files[table.Text()] = ReadNamed(table, advice, beside, instances ?? beside);
        }

        return new StudyBundle(Path.GetFileName(path), content, files);
    }

    /// <summary>Checks every cell, so that a study that starts can finish.</summary>
    public static Study Read(StudyBundle bundle, IReadOnlyList<ISearchMethod>? methods = null)
    {
        DocumentNode root = Root(bundle.FileName, bundle.Content);
        var grid = new StudyGrid(root);
        var builder = new CellBuilder(root, grid, bundle.Files, methods ?? MethodCatalog.All);
        Cell[] cells = [.. grid.Combinations().Select(builder.Make)];
        var study = new Study
        {
            Name = root.Optional("name")?.Text() is [_, ..] name ? name : Path.GetFileNameWithoutExtension(bundle.FileName),
            Seed = root.Optional("seed")?.Whole(long.MinValue, long.MaxValue) ?? 1,
            Replicates = (int?)root.Optional("replicates")?.Whole(1, Limits.Runs) ?? ScheduleReader.DefaultReplicates(root),
            Paired = root.Optional("pairing")?.Choice("a kind of pairing", "replicate", "none") != "none",
            Factors = grid.Factors,
            Cells = cells,
            SetsBudget = root.Optional("budget") is not null,
            Analysis = AnalysisReader.Read(root.Optional("analysis"), cells, grid, bundle),
            Text = TextDecoder.Decode(bundle.FileName, bundle.Content).ReplaceLineEndings("\n"),
        };
        study = ScheduleReader.Read(root, study);
        return study.Schedule.MostRuns(study) is > Limits.Runs and var runs
            ? throw (root.Optional("replicates") ?? root).Error($"the study has {Figure.Count(runs, "run")}, "
                + $"and the limit is {Figure.Whole(Limits.Runs)}. Use fewer replicates or levels.")
            : study;
    }

    private static byte[] ReadNamed(DocumentNode name, string advice, params string[] folders)
    {
        string[] paths = [.. folders.Select(folder => Path.Combine(folder, name.Text().Replace('\\', '/')))];
        return InputFile.Read(Array.Find(paths, File.Exists) ?? throw name.Error($"there is no file {paths[^1]}.{advice}"));
    }

    private static DocumentNode Root(string name, byte[] content)
    {
        DocumentNode root = Document.Parse(name, content);
        return root.Optional("departments") is not null
            ? throw new InputException(
                name, "this is a problem, not a study. Give it to layoutfarm solve, or name it in a study file.")
            : root.TopLevel("a study", Version, "name", "seed", "replicates", "pairing", "problem", "method", "settings",
                "budget", "factors", "simulate", "analysis", "adaptive", "hybrid");
    }
}
