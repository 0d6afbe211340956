namespace LayoutFarm.Formats.Files;

/// <summary>Tells whether writing to one path would replace what another reads.</summary>
internal static class FileIdentity
{
    // As many as Linux follows before it reports a loop.
    private const int MostLinks = 40;

    public static bool AreSame(string one, string other) => one != "" && other != "" && string.Equals(
        Resolved(Path.GetFullPath(one), MostLinks),
        Resolved(Path.GetFullPath(other), MostLinks),
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    // The path without symbolic links, in its folders as well as at its end.
    private static string Resolved(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Resolved(parent, links);
        string entry = Path.Combine(folder, Path.GetFileName(path));
        return links > 0 && new FileInfo(entry).LinkTarget is { } target
            ? Resolved(Path.GetFullPath(target, folder), links - 1)
            : entry;
    }
}
