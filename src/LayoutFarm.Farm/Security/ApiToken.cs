using System.Security.Cryptography;
using System.Text;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Farm.Security;

/// <summary>The secret that opens the API.</summary>
internal static class ApiToken
{
    public const string Variable = "LAYOUTFARM_TOKEN";

    private const int Shortest = 16;

    public static string Create() => RandomNumberGenerator.GetHexString(64, lowercase: true);

    /// <summary>A token is too long to guess, so a plain hash is enough to keep in its place.</summary>
    public static string Digest(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));

    public static string Read(string path) =>
        Check(TextDecoder.Decode(path, InputFile.Read(path), wayOut: TextDecoder.SaveAsUtf8), path);

    public static string Check(string text, string place) =>
        text.Trim() is { Length: >= Shortest } token && token.All(letter => letter is > ' ' and <= '~')
            ? token
            : throw new InputException(place, $"a token has at least {Shortest} ASCII characters and no spaces.");
}
