using System.Globalization;
using System.IO.Compression;

namespace LayoutFarm.Formats.Files;

/// <summary>The folders <c>earlier/N</c>, which keep whatever new output would have written over.</summary>
internal static class EarlierFiles
{
    public static string NextFolder(string beside) => Enumerable.Range(1, int.MaxValue)
        .Select(number => Path.Combine(beside, "earlier", number.ToString(CultureInfo.InvariantCulture)))
        .First(path => !Path.Exists(path));

    /// <summary>Writes all the files or none. One that is there and differs is kept, since it may have been edited.</summary>
    /// <param name="files">Those of one folder.</param>
    /// <param name="outdated">Files there that the new ones put out of date without replacing them. They move aside too.</param>
    /// <returns>Where the earlier ones are now.</returns>
    public static string[] Replace(IReadOnlyList<OutputFile> files, params string[] outdated)
    {
        string aside = NextFolder(Path.GetDirectoryName(files[0].Path) ?? "");
        OutputFile[] kept =
        [
            .. from file in files
               where File.Exists(file.Path) && Size(file.Path) > 0
               let old = File.ReadAllBytes(file.Path)
               where !SaySame(old, file.Content)
               select new OutputFile(Path.Combine(aside, Path.GetFileName(file.Path)), old),
            .. outdated.Select(path => new OutputFile(Path.Combine(aside, Path.GetFileName(path)), File.ReadAllBytes(path))),
        ];
        AtomicFile.WriteAll([.. kept, .. files]);
        Array.ForEach(outdated, File.Delete);
        return [.. kept.Select(file => file.Path)];
    }

    /// <summary>That of a pipe or a device is 0, and reading one would wait.</summary>
    private static long Size(string path) =>
        (File.ResolveLinkTarget(path, true) as FileInfo ?? new(path)) is { Exists: true } file ? file.Length : 0;

    private static bool SaySame(byte[] old, byte[] next)
    {
        try
        {
            return old.AsSpan().SequenceEqual(next)
                || (next is [(byte)'P', (byte)'K', ..] && Sheets(old).SetEquals(Sheets(next)));
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>Each saving of a workbook has another time and other ids, but not in the parts that hold its contents.</summary>
    private static HashSet<(string, uint)> Sheets(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        return [.. archive.Entries
            .Where(part => part.FullName.StartsWith("xl/", StringComparison.Ordinal) && Path.GetExtension(part.Name) != ".rels")
            .Select(part => (part.FullName, part.Crc32))];
    }
}
