using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Files;

/// <summary>Reads a user's file within the size limit, and words what stands in the way.</summary>
internal static class InputFile
{
    public static byte[] Read(string path)
    {
        try
        {
            using FileStream stream = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            RequireSize(path, stream.CanSeek ? stream.Length : 0);

            // A pipe has no length, so the limit is also checked while reading.
            using var bytes = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0; bytes.Write(buffer, 0, count))
            {
                RequireSize(path, bytes.Length + count);
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path.Length > 0 ? path : "\"\"", error switch
            {
                _ when Directory.Exists(path) => "this is a folder, not a file.",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file.",
                UnauthorizedAccessException => "you have no permission to read it.",
                _ => $"it cannot be read. {error.Message}",
            });
        }
    }

    public static void RequireSize(string name, long bytes)
    {
        if (bytes > Limits.FileBytes)
        {
            throw new InputException(name, $"the file is larger than the limit of {Limits.FileBytes >> 20} MB.");
        }
    }
}
