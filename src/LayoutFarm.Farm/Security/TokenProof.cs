using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace LayoutFarm.Farm.Security;

/// <summary>
/// How a coordinator shows that it has the token, before a client sends it. On loopback any node's certificate could pass for the
/// API's. The proof is tied to the coordinator's own certificate, so it is of no use to the holder of another.
/// </summary>
internal static class TokenProof
{
    public const string Header = "LayoutFarm-Proof";

    // Anyone may read the proof. More rounds make guessing a weak token from it slower, and every command too.
    private const int Rounds = 100_000;

    public static string Of(string token, X509Certificate certificate) => Convert.ToHexStringLower(Rfc2898DeriveBytes.Pbkdf2(
        token, certificate.GetCertHash(HashAlgorithmName.SHA256), Rounds, HashAlgorithmName.SHA256, SHA256.HashSizeInBytes));
}
