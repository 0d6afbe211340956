using System.Text.RegularExpressions;

namespace LayoutFarm.EndToEnd.Tests.Architecture;

/// <summary>A folder of the source, at its place in the lists of <c>docs/internals/architecture.md</c>.</summary>
/// <param name="Name">Its project and path, such as <c>Search/Methods/Auto</c>.</param>
/// <param name="Line">Where the page lists it.</param>
internal sealed partial record SourceFolder(string Name, int Line)
{
    public static IReadOnlyList<SourceFolder> Listed { get; } = [.. ReadPage()];

    public string Location => Repository.File($"src/LayoutFarm.{Name}");

    public string Namespace => $"LayoutFarm.{Name.Replace('/', '.')}".Replace("LayoutFarm.Core", "LayoutFarm");

    public string[] Files => Directory.GetFiles(Location, "*.cs");

    /// <summary>A folder may use its own subfolders, and whatever is listed above it but does not contain it.</summary>
    public bool MayUse(SourceFolder other) => other == this || Contains(other) || (other.Line < Line && !other.Contains(this));

    /// <summary>The namespace that belongs in a file of this folder with the given text.</summary>
    public string NamespaceFor(string source) => source.Contains("\npublic ") ? "LayoutFarm" : Namespace;

    public override string ToString() => Name;

    private bool Contains(SourceFolder other) => other.Name.StartsWith($"{Name}/", StringComparison.Ordinal);

    private static IEnumerable<SourceFolder> ReadPage()
    {
        List<string> path = [];
        foreach ((int line, string text) in
            File.ReadLines(Repository.File("docs/internals/architecture.md")).Index())
        {
            if (Entry().Match(text) is { Success: true } entry)
            {
                path = [.. path.Take(entry.Groups["indent"].Captures.Count), entry.Groups["name"].Value];
                yield return new(string.Join('/', path), line);
            }
        }
    }

    [GeneratedRegex(@"^(LayoutFarm\.|(?<indent>  )+)(?<name>\w+)/( |$)")]
    private static partial Regex Entry();
}
