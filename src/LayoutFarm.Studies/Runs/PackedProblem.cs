using System.Security.Cryptography;

namespace LayoutFarm.Studies.Runs;

/// <summary>An unlabelled problem with the canonical bytes that workers receive and the digest that names it.</summary>
internal sealed class PackedProblem(Problem problem, byte[] bytes)
{
    public Problem Problem => problem;

    public byte[] Bytes => bytes;

    public string Digest { get; } = Convert.ToHexStringLower(SHA256.HashData(bytes));
}
