using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Programs;

/// <summary>
/// Tells a user's own packages from those of a registry. The latter belong to a machine, as its interpreters do: they differ
/// harmlessly between workers, and are too many to read for every run.
/// </summary>
internal static partial class InstalledPackages
{
    private static readonly EnumerationOptions Readable = new();

    /// <summary>Python's folders of packages in an environment, or in a user's base.</summary>
    public static IEnumerable<string> Sites(string prefix) =>
        Subfolders(Path.Combine(prefix, "lib"), "python*").Concat(Subfolders(prefix, "Python*"))
            .Append(Path.Combine(prefix, "Lib"))
            .Select(version => Path.Combine(version, "site-packages"))
            .Where(Directory.Exists);

    /// <summary>The names in a folder that pip has put there.</summary>
    public static HashSet<string> Recorded(string site) => [.. Subfolders(site, "*.dist-info")
        .SelectMany(package => TextOf(package, "RECORD").Split('\n'), (_, line) => line.Split(['/', ','], 2)[0])];

    /// <summary>What stands for the packages that were installed from this machine's own folders.</summary>
    public static IEnumerable<string> OwnOfPython(string site)
    {
        IEnumerable<string> linked = Directory.EnumerateFiles(site, "*.pth", Readable)
            .SelectMany(file => CodeFile.Text(file).Split('\n', StringSplitOptions.TrimEntries))
            .Where(Path.IsPathFullyQualified);
        return Subfolders(site, "*.dist-info").Select(Source).OfType<string>().Concat(linked).Where(Path.Exists);

        // An editable package runs from its project. Any other is a copy, and its record has the digest of each file.
        static string? Source(string package)
        {
            string origin = TextOf(package, "direct_url.json");
            return !Uri.TryCreate(LocalUrl().Match(origin).Value, UriKind.Absolute, out Uri? url) ? null
                : !Path.Exists(url.LocalPath) ? null
                : Editable().IsMatch(origin) ? url.LocalPath
                : Path.Combine(package, "RECORD");
        }
    }

    /// <summary>The same for R, which notes in each package's description when it was built.</summary>
    public static IEnumerable<string> OwnOfR(string library) => Subfolders(library, "*")
        .Where(package => TextOf(package, "DESCRIPTION") is [_, ..] text && !text.Contains("\nRepository:"))
        .Select(package => Path.Combine(package, "DESCRIPTION"));

    private static string[] Subfolders(string folder, string pattern) =>
        Directory.Exists(folder) ? Directory.GetDirectories(folder, pattern, Readable) : [];

    private static string TextOf(string package, string name) =>
        Path.Combine(package, name) is var path && File.Exists(path) ? CodeFile.Text(path) : "";

    [GeneratedRegex("file:[^\"]+")]
    private static partial Regex LocalUrl();

    [GeneratedRegex("\"editable\":\\s*true")]
    private static partial Regex Editable();
}
