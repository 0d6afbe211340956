using System.Security.Cryptography;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Formats.BusinessCase;
using LayoutFarm.Formats.Export;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Storage;

/// <summary>The one folder that the editor writes to. It chooses every file name itself, so no request can name a file.</summary>
internal sealed class WorkFolder : IDisposable
{
    private const string EditsName = "edits.json";

    private readonly string[] _inputs;
    private readonly FileStream _lock;

    /// <param name="path">It is made if it is missing.</param>
    /// <param name="inputs">The files that the editor was started with.</param>
    /// <exception cref="InputException">It cannot be written to, or another editor has it.</exception>
    public WorkFolder(string path, IEnumerable<string> inputs)
    {
        Name = path;
        _inputs = [.. inputs];
        if (IsInput(Edits))
        {
            throw new InputException(Edits, "the editor keeps its work under this name. Choose another folder with --out.");
        }

        string marker = Path.Combine(path, ".lock");
        try
        {
            AtomicFile.MakeFolder(path);
            _lock = new(marker, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
        {
            string cause = error is InputException ? error.Message
                : error is IOException && File.Exists(marker) ? $"{path}: another editor is using this folder."
                : $"{path}: this folder cannot be written to.";
            throw new InputException($"{cause} Choose another with --out.");
        }
    }

    /// <summary>Its path, as the user would type it.</summary>
    public string Name { get; }

    private string Edits => Path.Combine(Name, EditsName);

    /// <summary>The work that was stored last, if any, with a note if the problem has changed since.</summary>
    public (Workspace Workspace, string? Note) Load(Problem problem)
    {
        if (!File.Exists(Edits))
        {
            return (Workspace.Empty, null);
        }

        byte[] bytes = InputFile.Read(Edits);
        var fitter = new WorkspaceFitter(problem, Edits);
        Workspace workspace;
        try
        {
            workspace = fitter.Fit(WorkspaceFile.Parse(Edits, bytes));
        }
        catch (InputException error)
        {
            throw new InputException($"{error.Message} To start afresh, move the file away or choose another folder with --out.");
        }

        string[] shelved = [.. workspace.Variants.Where(variant => variant.Shelved is not null).Select(variant => variant.Title)];
        string?[] notes =
        [
            fitter.Changed ? "The problem's departments have changed. New ones, if there are any, stand beside the site." : null,
            fitter.Followed.Count > 0
                ? $"The variants follow the problem: {Figure.List([.. fitter.Followed.Values], "and")}."
                : null,
            fitter.Changed || fitter.Followed.Count > 0
                ? $"To go back with the old problem, copy {KeepCopy(bytes)} over {EditsName}."
                : null,
            shelved is [] ? null : $"The problem has changed too much for {Figure.List(shelved, "and")}. "
                + "Such a variant and its files are kept, and it opens again with the old problem.",
        ];
        return (workspace, string.Join(' ', notes.OfType<string>()) is [_, ..] note ? note : null);
    }

    public void Store(Workspace workspace) => AtomicFile.Write(Edits, stream => WorkspaceFile.Write(stream, workspace));

    public string[] FilesOf(Variant variant) => [.. LayoutExports.Files(Stem(variant)), Report(variant)];

    /// <summary>The variant that saved a file, if that is still as it was saved.</summary>
    public Variant? Author(Workspace workspace, string file) => workspace.Variants
        .Where(variant => variant.Written.Contains(Digest(file)))
        .MaxBy(variant => FilesOf(variant).Any(own => FileIdentity.AreSame(own, file)));

    /// <summary>The files that saving would replace, and that are inputs or are not as this variant left them.</summary>
    public string[] AtRisk(Variant variant) =>
        [.. FilesOf(variant).Where(file => File.Exists(file) && (IsInput(file) || !variant.Written.Contains(Digest(file))))];

    /// <summary>Writes the variant's layout file, its exports and its report, all or none.</summary>
    public Variant Save(Variant variant, LayoutRecord appraised)
    {
        AtomicFile.WriteAll(
            [.. LayoutExports.Of(Stem(variant), variant.Draft!.Record),
                OutputFile.Of(Report(variant), BusinessReport.Of(appraised))]);
        return variant with { Written = [.. FilesOf(variant).Select(Digest)] };
    }

    public void Dispose() => _lock.Dispose();

    private static string Digest(string file) => Convert.ToHexStringLower(SHA256.HashData(InputFile.Read(file)));

    private string Stem(Variant variant) => Path.Combine(Name, $"layout-{char.ToLowerInvariant(variant.Letter)}");

    private string Report(Variant variant) => Path.Combine(Name, $"report-{char.ToLowerInvariant(variant.Letter)}.html");

    private bool IsInput(string file) => _inputs.Any(input => FileIdentity.AreSame(input, file));

    private string KeepCopy(byte[] bytes)
    {
        string copy = Enumerable.Range(1, int.MaxValue).Select(number => Path.Combine(Name, $"edits-{number}.json"))
            .First(path => !Path.Exists(path));
        AtomicFile.Write(copy, stream => stream.Write(bytes));
        return copy;
    }
}
