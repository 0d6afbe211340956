using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Programs;

/// <summary>
/// The code that a program may load although it does not travel with the study. Whoever sends a study looks for it, which makes
/// it part of the program's identity. A worker looks again before each run, to see that it has the same.
/// </summary>
/// <param name="program">As it was sent.</param>
/// <param name="digests">Of each such file on this machine, by its path.</param>
internal sealed partial class OutsideCode(OutsideProgram program, IReadOnlyDictionary<string, string> digests)
{
    public IReadOnlyDictionary<string, string> Digests => digests;

    /// <summary>Whether the sender had the same of every file that is here.</summary>
    public bool IsAsSent => digests.All(file => program.Outside.GetValueOrDefault(file.Key) == file.Value);

    /// <summary>A file that the program uses, and that the sender had with other contents; null if there is none.</summary>
    public string? Edited =>
        IsAsSent ? null : Used().FirstOrDefault(path => program.Outside.GetValueOrDefault(path, digests[path]) != digests[path]);

    /// <summary>Null if there is no telling what will run.</summary>
    public static OutsideCode? Find(OutsideProgram program, SearchPaths search)
    {
        try
        {
            return Files(program, search) is { } files ? new(program, files.ToDictionary(path => path, CodeFile.Digest)) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public string DigestOfUsed() =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(Used().Select(path => digests[path])))));

    private static HashSet<string>? Files(OutsideProgram program, SearchPaths search)
    {
        string? executable = search.Find(program.Command[0]);
        string[] named = [.. NamedPaths.InCommand(program.Command)];
        string[] programs = [.. named.Concat(NamedPaths.InCommand(executable is null ? [] : [executable])).Distinct()];
        string[] modules = [.. search.Places("PYTHONPATH")];

        // The command neither holds the code nor shows where it is, so the interpreter finds it by means of its own.
        if (program.Files.Count == 0 && programs is []
            && !program.Command.Skip(1).Any(word => word is "-c" or "-e" || IsModule(word, modules)))
        {
            return null;
        }

        string[] texts =
            [.. Texts(program), .. programs.Where(path => File.Exists(path) && !CodeFile.IsData(path)).Select(CodeFile.Text)];
        string[] mentioned = [.. texts.Where(text => !text.Contains('\0')).SelectMany(NamedPaths.InScript)];
        string[] scripts =
        [
            .. named.Concat(mentioned.Where(CodeFile.IsCode)).Where(path => File.Exists(path) && !CodeFile.IsData(path)),
        ];
        return CodeWalk.Files(
            [
                .. programs, .. mentioned, .. modules, .. Packages(executable, search),
                .. scripts.Select(script => Path.GetDirectoryName(CodeFile.Target(script))!),
                .. texts.SelectMany(text => NamedPaths.Libraries(text, search.Folders("LD_LIBRARY_PATH"))),
            ],
            scripts.Where(Path.HasExtension).Select(script => Path.GetExtension(script)).ToHashSet());
    }

    private static bool IsModule(string word, string[] places) => word.Split('.')[0] is [_, ..] name
        && places.Any(place => Directory.Exists(Path.Join(place, name)) || File.Exists(Path.Join(place, $"{name}.py")));

    private static IEnumerable<string> Packages(string? executable, SearchPaths search)
    {
        IEnumerable<string> environments = search.Folders("VIRTUAL_ENV").Concat(search.Folders("CONDA_PREFIX"))
            .Concat(executable is null ? [] : [Path.GetFullPath("../..", executable)]);
        return environments.SelectMany(InstalledPackages.Sites).SelectMany(InstalledPackages.OwnOfPython)
            .Concat(search.PythonUserBase is { } user ? InstalledPackages.Sites(SearchPaths.FromRun(user)) : [])
            .Concat(search.Folders("R_LIBS").Concat(search.Folders("R_LIBS_USER")).SelectMany(InstalledPackages.OwnOfR))
            .Concat(search.Folders("JULIA_DEPOT_PATH").Select(depot => Path.Combine(depot, "dev")).Where(Directory.Exists));
    }

    private static IEnumerable<string> Texts(OutsideProgram program) =>
        program.Files.Values.Where(content => content.Length <= CodeFile.MostBytes).Select(Encoding.UTF8.GetString);

    private static IEnumerable<string> Words(string text) => Word().Matches(text).Select(match => match.Value);

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    /// <summary>
    /// The program itself, and the scripts whose names it reaches from its command and its files. All else may differ in the
    /// course of a study: data that it writes, a library that was compiled for this machine, or the user's other work.
    /// </summary>
    private IEnumerable<string> Used()
    {
        string executable = SearchPaths.FromRun(program.Command[0]);
        HashSet<string> words = [.. program.Command.Concat(Texts(program)).SelectMany(Words)];
        HashSet<string> left = [.. digests.Keys.Where(path => CodeFile.IsPortable(path) || path == executable)];
        while (left.Where(path => words.IsSupersetOf(Words(NameOf(path)))).ToArray() is [_, ..] reached)
        {
            left.ExceptWith(reached);
            words.UnionWith(reached.Select(CodeFile.Text).SelectMany(Words));
            foreach (string path in reached.Order(StringComparer.Ordinal))
            {
                yield return path;
            }
        }

        static string NameOf(string path) =>
            Path.GetFileNameWithoutExtension(path) is not ("__init__" or "__main__") and var name
                ? name
                : Path.GetFileName(Path.GetDirectoryName(path)!);
    }
}
