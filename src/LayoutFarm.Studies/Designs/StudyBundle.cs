using System.Security.Cryptography;
using LayoutFarm.Binary;

namespace LayoutFarm.Studies.Designs;

/// <summary>A study file with everything it names. Reading one touches no disk, so it can be sent and journalled.</summary>
/// <param name="FileName">What messages call the study file.</param>
/// <param name="Content">The study file's bytes.</param>
/// <param name="Files">The bytes of each file it names, by the name as written there.</param>
internal sealed record StudyBundle(string FileName, byte[] Content, IReadOnlyDictionary<string, byte[]> Files)
{
    /// <summary>Equal for bundles with the same names and contents.</summary>
    public string Digest() => Convert.ToHexStringLower(SHA256.HashData(Bytes.Write(writer =>
    {
        writer.Write(FileName);
        writer.Write(SHA256.HashData(Content));
        foreach ((string name, byte[] content) in Files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            writer.Write(name);
            writer.Write(SHA256.HashData(content));
        }
    })));
}
