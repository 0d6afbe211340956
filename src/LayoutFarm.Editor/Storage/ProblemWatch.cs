namespace LayoutFarm.Editor.Storage;

/// <summary>Notices that the problem's file was saved again after it was read.</summary>
internal sealed class ProblemWatch(string path)
{
    private readonly DateTime _written = Written(path);

    /// <summary>Null while the file is as it was.</summary>
    public string? Warning => Written(path) == _written ? null
        : $"{Path.GetFileName(path)} has changed, and these figures have not. End the editor and start it again.";

    /// <summary>Keeps stale figures from going where the page's warning does not.</summary>
    public void RequireUnchanged()
    {
        if (Warning is { } warning)
        {
            throw new InputException($"{warning} Your edits are kept, and can then be compared, printed and saved.");
        }
    }

    private static DateTime Written(string path) => File.Exists(path)
        ? (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)).LastWriteTimeUtc
        : default;
}
