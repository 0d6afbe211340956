using System.Security.Cryptography;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using YamlDotNet.RepresentationModel;

namespace LayoutFarm.Formats.Results;

/// <summary><c>repeat/</c>: a study with every file that it names, which runs wherever it is copied to.</summary>
internal sealed class RepeatFolder
{
    public const string Prefix = "repeat/";

    private const string Study = "study.yaml", Manifest = "manifest.json";

    private readonly StudyBundle _bundle;

    // Each file keeps its name if that stays in the folder. Otherwise the study is told where it lies.
    private readonly Dictionary<string, string> _paths = [];

    public RepeatFolder(StudyBundle bundle)
    {
        _bundle = bundle;
        Root = StudyFile.Root(bundle.FileName, bundle.Content);
        var taken = new HashSet<string>([Study, Manifest], StringComparer.OrdinalIgnoreCase);
        foreach (string name in bundle.Files.Keys.Where(name => !ProgramReader.IsOutsideList(name))
            .OrderBy(name => !OutsideProgram.StaysInFolder(name)).ThenBy(name => name, StringComparer.Ordinal))
        {
            string leaf = name.Split('/', '\\', ':')[^1];
            IEnumerable<string> apart = Enumerable.Range(2, bundle.Files.Count + 1).Select(count => $"files-{count}/{leaf}");
            _paths[name] = apart.Prepend(leaf).Prepend(name).First(path => OutsideProgram.StaysInFolder(path) && taken.Add(path));
        }
    }

    /// <summary>The study as it was written.</summary>
    public DocumentNode Root { get; }

    /// <summary>The key that tells a study in the folder of results, or in this one, where some files lie.</summary>
    public (string, YamlNode) Places(Func<string, bool> needed, string prefix) => (StudyFile.FilesKey,
        YamlText.Map([.. _paths.Where(file => needed(file.Key)).Select(file => (file.Key, YamlText.Text(prefix + file.Value)))]));

    /// <param name="results">The study's.</param>
    /// <param name="runs">Their <c>runs.csv</c>.</param>
    public IEnumerable<ResultFile> Files(StudyResults results, byte[] runs)
    {
        bool asWritten = _paths.All(file => file.Key == file.Value) && Root.Optional(StudyFile.FilesKey) is null
            && Path.GetExtension(_bundle.FileName) is ".yaml" or ".yml";
        ResultFile[] files =
        [
            asWritten
                ? new(Study, _bundle.Content)
                : ResultFile.Of(Study, YamlText.Of(
                    [.. YamlText.Entries(Root, StudyFile.FilesKey), Places(name => name != _paths[name], prefix: "")])),
            .. _paths.Select(file => new ResultFile(file.Value, _bundle.Files[file.Key])),
        ];
        return files.Append(ResultFile.Of(Manifest, JsonText.Of(Describe(results, files, runs))))
            .Select(file => file with { Path = Prefix + file.Path });
    }

    private static JsonNode Digest(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static JsonObject Describe(StudyResults results, ResultFile[] files, byte[] runs) => JsonText.Map(
        ("layoutfarm", typeof(Study).Assembly.GetName().Version?.ToString(3)),
        ("command", $"layoutfarm run {Study}{(results.Study.HasPrograms ? " --allow-programs" : "")}"),
        ("complete", results.Complete),
        ("runsSha256", Digest(runs)),
        ("methods", JsonText.List(
            results.Cells.Select(cell => cell.Recipe).DistinctBy(recipe => (recipe.Method.Name, recipe.Revision)),
            recipe => JsonText.Map(
                ("name", recipe.Method.Name),
                ("revision", recipe.Revision),
                ("programDigest", recipe.Program?.Digest),
                ("codeElsewhere", recipe.Program is { Outside.Count: > 0 } program
                    ? JsonText.List(program.Outside.OrderBy(file => file.Key, StringComparer.Ordinal), file =>
                        JsonText.Map(("name", Path.GetFileName(file.Key)), ("digest", file.Value)))
                    : null)))),
        ("sha256", JsonText.Map(files.Select(file => (file.Path, (JsonNode?)Digest(file.Content))))));
}
