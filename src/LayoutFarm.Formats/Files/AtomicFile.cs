using System.Text;

namespace LayoutFarm.Formats.Files;

/// <summary>A file to write.</summary>
internal sealed record OutputFile(string Path, byte[] Content)
{
    public static OutputFile Of(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));
}

/// <summary>Writes a file so that a reader, or a crash, finds the old contents or the new, never a part.</summary>
internal static class AtomicFile
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    public static void Write(string path, string text) => WriteAll([OutputFile.Of(path, text)]);

    /// <summary>Makes the folder if it is missing.</summary>
    /// <param name="path">The file.</param>
    /// <param name="write">Gets a draft beside it.</param>
    /// <param name="mode">That of the draft from its first moment; null for the usual one.</param>
    public static void Write(string path, Action<FileStream> write, UnixFileMode? mode = null)
    {
        using var draft = new FileDraft(path);
        draft.Write(write, mode);
        draft.Commit(undoable: false);
    }

    /// <summary>Writes files that belong together. If one fails, all are left as they were.</summary>
    public static void WriteAll(IReadOnlyList<OutputFile> files)
    {
        List<FileDraft> drafts = [];
        try
        {
            foreach (OutputFile file in files)
            {
                drafts.Add(new FileDraft(file.Path));
                drafts[^1].Write(stream => stream.Write(file.Content), mode: null);
            }

            drafts.ForEach(draft => draft.Commit(undoable: draft != drafts[^1]));
        }
        catch
        {
            drafts.ForEach(draft => draft.Undo());
            throw;
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }
    }

    /// <summary>Call this before long work, so that a bad output folder costs nothing.</summary>
    public static string MakeFolder(string path)
    {
        try
        {
            return Directory.CreateDirectory(path).FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path, File.Exists(path) ? "this is a file, not a folder." : $"the folder cannot be made. {error.Message}");
        }
    }
}
