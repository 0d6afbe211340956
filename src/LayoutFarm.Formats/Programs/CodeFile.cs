using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Programs;

/// <summary>What kind of file a program has before it, and what the file holds.</summary>
internal static partial class CodeFile
{
    /// <summary>The largest file that is read for every run. More would miss fewer edits, and slow each run.</summary>
    public const int MostBytes = 32 << 20;

    /// <summary>Code that is the same on every kind of machine.</summary>
    public static bool IsPortable(string path) => PortableEnding().IsMatch(path);

    public static bool IsCode(string path) => IsPortable(path) || NativeEnding().IsMatch(path);

    public static bool IsData(string path) => DataEnding().IsMatch(path);

    public static bool IsInterpreter(string path) => Interpreter().IsMatch(Path.GetFileName(path));

    public static bool IsExecutable(string path) => OperatingSystem.IsWindows()
        ? path.EndsWith(".exe", StringComparison.OrdinalIgnoreCase)
        : File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute);

    /// <summary>Where a link leads in the end.</summary>
    public static string Target(string path) => File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;

    /// <summary>A file that is too large to read is known by its length and its date.</summary>
    public static string Digest(string path) => Convert.ToHexStringLower(SHA256.HashData(
        new FileInfo(Target(path)) is { Length: > MostBytes } large
            ? Encoding.UTF8.GetBytes(FormattableString.Invariant($"{large.Length} {large.LastWriteTimeUtc.Ticks}"))
            : Content(path)));

    public static string Text(string path) => Encoding.UTF8.GetString(Content(path));

    // A pipe or a device has no length, and opening one may block.
    private static byte[] Content(string path) =>
        new FileInfo(Target(path)) is { Length: > 0 and <= MostBytes } ? File.ReadAllBytes(path) : [];

    [GeneratedRegex(@"\.(py[wxz]?|r|jl|m|java|jar|class|[cm]?js|ts|rb|p[lm]|lua|(ba)?sh)\z", RegexOptions.IgnoreCase)]
    private static partial Regex PortableEnding();

    [GeneratedRegex(@"\.(so(\.\d+)*|dylib|dll|pyd)\z", RegexOptions.IgnoreCase)]
    private static partial Regex NativeEnding();

    [GeneratedRegex(@"\.(json|ya?ml|toml|ini|xml|csv|txt|log|dat)\z", RegexOptions.IgnoreCase)]
    private static partial Regex DataEnding();

    [GeneratedRegex(
        @"^(python|pypy|Rscript|R|julia|octave|matlab|java|dotnet|node|ruby|perl|lua|(ba|da|z)?sh|env)[\d.]*(exe)?\z")]
    private static partial Regex Interpreter();
}
