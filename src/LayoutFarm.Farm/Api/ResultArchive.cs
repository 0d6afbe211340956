using System.IO.Compression;
using LayoutFarm.Binary;
using LayoutFarm.Formats.Results;

namespace LayoutFarm.Farm.Api;

/// <summary>A study's result files as one ZIP archive.</summary>
internal static class ResultArchive
{
    public static byte[] Pack(IEnumerable<ResultFile> files) => Bytes.Write(writer =>
    {
        using var archive = new ZipArchive(writer.BaseStream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ResultFile file in files)
        {
            using Stream entry = archive.CreateEntry(file.Path, CompressionLevel.Fastest).Open();
            entry.Write(file.Content);
        }
    });

    /// <summary>Refuses a path that would lead out of the folder that the files are saved in.</summary>
    public static ResultFile[] Unpack(Stream zip)
    {
        using var archive = new ZipArchive(zip);
        return [.. archive.Entries.Select(entry => LeadsOut(entry.FullName)
            ? throw new InvalidDataException($"The results name a file outside their folder: {entry.FullName}")
            : new ResultFile(entry.FullName, Bytes.Write(writer => entry.Open().CopyTo(writer.BaseStream))))];
    }

    private static bool LeadsOut(string path) => Path.IsPathRooted(path) || path.Split('/', '\\').Contains("..");
}
