using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Programs;

/// <summary>The files and folders outside a run's own that a program spells out.</summary>
internal static partial class NamedPaths
{
    // What these hold differs from one process to the next.
    private static readonly string[] Transient = ["/dev/", "/proc/", "/sys/"];

    /// <summary>A word may be a path, an option with one, a list of them, or a line for a shell.</summary>
    public static IEnumerable<string> InCommand(IEnumerable<string> words) => Existing(words.SelectMany(word =>
        word.Split([' ', '=', '"', '\'', ';', Path.PathSeparator]).Append(word).Append(word.Split('=', 2)[^1])));

    /// <summary>Only folders and code, since a script also names the files that it writes.</summary>
    public static IEnumerable<string> InScript(string text) =>
        Existing(FullPath().Matches(text).Select(match => match.Value))
            .Where(path => Directory.Exists(path) || CodeFile.IsCode(path) || CodeFile.IsExecutable(path));

    /// <summary>The shared libraries in these folders that a script or a compiled program asks for.</summary>
    public static IEnumerable<string> Libraries(string text, IEnumerable<string> folders) => Existing(
        folders.SelectMany(_ => Library().Matches(text), (folder, name) => Path.Combine(folder, name.Value)));

    private static IEnumerable<string> Existing(IEnumerable<string> paths) => paths
        .Select(SearchPaths.FromRun)
        .Distinct()
        .Where(path => path != Path.GetPathRoot(path))
        .Where(path => !Transient.Any(folder => $"{path}/".StartsWith(folder, StringComparison.Ordinal)))
        .Where(path => Directory.Exists(path) || (File.Exists(path) && !CodeFile.IsInterpreter(path)));

    // Within quotation marks, where it may have spaces, or else bare.
    [GeneratedRegex("""(?<=["'])(/|[A-Za-z]:[\\/])[^"'\x00-\x1f]+(?=["'])|(?<![\w./:<)}])(/[\w.+@-]+){2,}""")]
    private static partial Regex FullPath();

    [GeneratedRegex(@"lib[\w.+-]{1,100}\.so(\.\d+)*")]
    private static partial Regex Library();
}
