using System.Text;

namespace LayoutFarm.Formats.Files;

/// <summary>Writes a file so that a reader, or a crash, finds the old contents or the new, never a part.</summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 without a byte-order mark.</summary>
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Makes the folder if it is missing.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"\"{path}\"", "give the name of a file, not of a folder.");
        }

        var file = new FileInfo(path);
        if (file.DirectoryName == "/dev")
        {
            // Renaming over /dev/stdout or /dev/null would replace the device itself.
            using FileStream device = file.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string draft = Path.Combine(MakeFolder(Path.GetDirectoryName(target)!), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                write(stream);
            }

            // The writer may have closed its stream, so the flush to disk has a handle of its own.
            using (var handle = File.OpenHandle(draft, access: FileAccess.Write))
            {
                RandomAccess.FlushToDisk(handle);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException(path, "you have no permission to write it.");
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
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
