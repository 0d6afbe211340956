namespace LayoutFarm.Formats.Programs;

/// <summary>Finds the code in some folders and below them.</summary>
internal static class CodeWalk
{
    // A worker looks before every run. More would let it track a larger project, and slow every run of one.
    private const int MostEntries = 20_000;

    // These options pass over what is hidden, such as .git, and what cannot be read.
    private static readonly EnumerationOptions Visible = new();

    /// <summary>Null if there is too much to look through.</summary>
    /// <param name="places">Folders, and files that count whatever their kind.</param>
    /// <param name="endings">Those of further languages.</param>
    public static HashSet<string>? Files(IEnumerable<string> places, IReadOnlySet<string> endings)
    {
        HashSet<string> files = [];
        HashSet<string> walked = [];
        Queue<string> waiting = new(places);
        int entries = 0;
        while (entries <= MostEntries && waiting.TryDequeue(out string? place))
        {
            if (!Directory.Exists(place))
            {
                files.Add(place);
            }
            else if (walked.Add(CodeFile.Target(place)))
            {
                FileSystemInfo[] found = [.. new DirectoryInfo(place).EnumerateFileSystemInfos("*", Visible).Take(MostEntries)];
                entries += found.Length + 1;
                HashSet<string> installed = InstalledPackages.Recorded(place);
                IEnumerable<string> own = found.Where(entry => !installed.Contains(entry.Name) && Counts(entry))
                    .Select(entry => entry.FullName).Concat(InstalledPackages.OwnOfPython(place));

                // Of two links to one folder, the same must come first on every machine.
                foreach (string next in own.Order(StringComparer.Ordinal))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        return entries <= MostEntries ? files : null;

        bool Counts(FileSystemInfo entry) => entry is DirectoryInfo
            ? entry.Name != "__pycache__"
            : (CodeFile.IsCode(entry.Name) || endings.Contains(entry.Extension)) && File.Exists(CodeFile.Target(entry.FullName));
    }
}
