using System.Text;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Files;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Formats.Results;

/// <summary>A folder of results. New results replace only those that they include; all else in their way moves aside.</summary>
internal sealed partial class ResultFolder(string folder)
{
    // In folders of version 0.1.0, the report was written just after the summary.
    private static readonly TimeSpan ReportDelay = TimeSpan.FromSeconds(2);

    /// <summary>Writes each file in one step.</summary>
    /// <returns>The folder that earlier results were moved to; null if nothing had to move.</returns>
    public string? Save(IReadOnlyList<ResultFile> files)
    {
        if (files.Select(file => file.Path).FirstOrDefault(path => !IsAllowed(path)) is { } strange)
        {
            throw new InvalidDataException($"\"{strange}\" is not the name of a result file.");
        }

        AtomicFile.MakeFolder(folder);
        string[] earlier = Present();
        var bytes = files.ToDictionary(file => file.Path, file => file.Content);
        if (earlier.Contains(ResultFiles.Runs) && !bytes.ContainsKey(ResultFiles.Runs))
        {
            throw new InputException(folder, "it holds the results of a study. Give --out another folder.");
        }

        string[] inTheWay = [.. bytes.Keys.Except(earlier).Where(path => File.Exists(At(path)) && !Holds(path, bytes[path]))];
        DateTime saved = File.GetLastWriteTimeUtc(At(ResultFiles.Summary));
        IEnumerable<string> kept = Includes(bytes) ? earlier.Where(path => IsOrphan(path) || IsEdited(path)) : earlier;
        string? aside = MoveAside([.. inTheWay, .. kept]);
        foreach (string stale in earlier.Except(bytes.Keys))
        {
            File.Delete(At(stale));
        }

        // The summary comes last and is always written, so that a file which is newer has been edited.
        foreach ((string path, byte[] content) in files
            .Where(file => file.Path == ResultFiles.Summary || !Holds(file.Path, file.Content))
            .OrderBy(file => file.Path == ResultFiles.Summary))
        {
            AtomicFile.Write(At(path), stream => stream.Write(content));
        }

        return aside;

        bool IsEdited(string path) =>
            File.GetLastWriteTimeUtc(At(path)) > (path == ResultFiles.Report ? saved + ReportDelay : saved)
            && !(bytes.TryGetValue(path, out byte[]? same) && Holds(path, same));

        // The layout of a run that has since been cancelled exists nowhere else.
        bool IsOrphan(string path) => path.Contains(LayoutFiles.Unfinished, StringComparison.Ordinal)
            && !bytes.ContainsKey(path)
            && !bytes.ContainsKey(path.Replace(LayoutFiles.Unfinished, "", StringComparison.Ordinal));
    }

    /// <summary>
    /// Moves the folder's results aside as they are, and writes these aside too unless they hold the same runs.
    /// </summary>
    /// <returns>The folder that has these runs.</returns>
    public string Archive(IReadOnlyList<ResultFile> files)
    {
        bool same = Holds(ResultFiles.Runs, files.Single(file => file.Path == ResultFiles.Runs).Content);
        if (MoveAside(Present()) is { } moved && same)
        {
            return moved;
        }

        string aside = EarlierFiles.NextFolder(folder);
        new ResultFolder(aside).Save(files);
        return aside;
    }

    // Paths come from a file or a server, so none may lead out of the folder.
    private static bool IsAllowed(string path) => Usual().IsMatch(path)
        || (path.StartsWith(RepeatFolder.Prefix, StringComparison.Ordinal) && OutsideProgram.StaysInFolder(path));

    [GeneratedRegex(@"^((layouts|fronts|runs|figures|tables)/)?\w[\w.-]*\.(csv|json|svg|pdf|tex|txt|html|yaml|zip)\z")]
    private static partial Regex Usual();

    private static string[] Lines(byte[] text) => Encoding.UTF8.GetString(text).Split('\n');

    private string At(string path) => Path.Combine(folder, path);

    /// <summary>The files of the results that the folder holds.</summary>
    private string[] Present()
    {
        string[] listed = [.. AnalysisFile.FilesOf(At(AnalysisFile.Name)).Where(IsAllowed)];
        return listed is [] ? [] : [.. listed.Append(AnalysisFile.Name).Where(path => File.Exists(At(path)))];
    }

    private bool Holds(string path, byte[] bytes) =>
        File.Exists(At(path)) && File.ReadAllBytes(At(path)).AsSpan().SequenceEqual(bytes);

    // More replicates or levels keep every old row. Any change to what a run computes alters its row.
    private bool Includes(Dictionary<string, byte[]> files)
    {
        string data = files.ContainsKey(ResultFiles.Runs) ? ResultFiles.Runs : AnalysisFile.Name;
        return File.Exists(At(data)) && Lines(files[data]).ToHashSet().IsSupersetOf(Lines(File.ReadAllBytes(At(data))));
    }

    private string? MoveAside(string[] paths)
    {
        if (paths is [])
        {
            return null;
        }

        string aside = EarlierFiles.NextFolder(folder);
        foreach (string path in paths)
        {
            string target = Path.Combine(aside, path);
            AtomicFile.MakeFolder(Path.GetDirectoryName(target)!);
            File.Move(At(path), target);
        }

        return aside;
    }
}
