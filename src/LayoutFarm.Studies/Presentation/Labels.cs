using System.Text.RegularExpressions;

namespace LayoutFarm.Studies.Presentation;

/// <summary>Names as a paper prints them.</summary>
internal static partial class Labels
{
    /// <summary>Without the extensions of problem files, unless only those tell two of the names apart.</summary>
    public static string[] Bare(IReadOnlyList<string> names) =>
        names.Select(Bare).ToArray() is var bare && bare.Distinct().Count() == names.Distinct().Count() ? bare : [.. names];

    public static string Bare(string name) => ProblemExtension().Replace(name, "");

    [GeneratedRegex(@"(?<=[^ ,])\.(json|ya?ml|dat|xlsx?)(?=[,)]|$)")]
    private static partial Regex ProblemExtension();
}
