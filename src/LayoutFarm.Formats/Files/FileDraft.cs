namespace LayoutFarm.Formats.Files;

/// <summary>A file's next contents, which lie beside it until they take its place in one step.</summary>
internal sealed class FileDraft : IDisposable
{
    private readonly string _path;
    private readonly string _target;
    private readonly string _draft;
    private readonly string _replaced;
    private bool _committed;

    public FileDraft(string path)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"\"{path}\"", "give the name of a file, not of a folder.");
        }

        var file = new FileInfo(path);
        _path = path;
        IsDevice = file.DirectoryName == "/dev";
        _target = IsDevice || file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        _draft = Path.Combine(AtomicFile.MakeFolder(Path.GetDirectoryName(_target)!), $".{Path.GetRandomFileName()}.tmp");
        _replaced = $"{_draft}.old";
    }

    /// <summary>Renaming over /dev/stdout or /dev/null would replace the device itself, so it is written at once.</summary>
    private bool IsDevice { get; }

    public void Write(Action<FileStream> write, UnixFileMode? mode) => Permitted(() =>
    {
        if (IsDevice)
        {
            using FileStream device = File.Open(_target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = mode;
        }

        using (var stream = new FileStream(_draft, options))
        {
            write(stream);
        }

        // The writer may have closed its stream, so the flush to disk has a handle of its own.
        using var handle = File.OpenHandle(_draft, access: FileAccess.Write);
        RandomAccess.FlushToDisk(handle);
    });

    /// <param name="undoable">Whether to keep what it replaces until it is disposed of.</param>
    public void Commit(bool undoable) => Permitted(() =>
    {
        if (IsDevice)
        {
            return;
        }

        if (undoable && File.Exists(_target))
        {
            File.Replace(_draft, _target, _replaced);
        }
        else
        {
            File.Move(_draft, _target, overwrite: true);
        }

        _committed = undoable;
    });

    public void Undo()
    {
        if (_committed && File.Exists(_replaced))
        {
            File.Move(_replaced, _target, overwrite: true);
        }
        else if (_committed)
        {
            File.Delete(_target);
        }
    }

    public void Dispose() => Array.ForEach(Array.FindAll([_draft, _replaced], File.Exists), File.Delete);

    private void Permitted(Action act)
    {
        try
        {
            act();
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException(_path, "you have no permission to write it.");
        }
    }
}
