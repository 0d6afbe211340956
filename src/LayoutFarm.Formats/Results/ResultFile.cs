using System.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>A file, with its path inside a folder of results.</summary>
internal sealed record ResultFile(string Path, byte[] Content)
{
    public static ResultFile Of(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));
}
