using System.Text;
using System.Text.RegularExpressions;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>What a study writes, less the times that its runs took.</summary>
internal static partial class Repeatable
{
    public static string Text(IEnumerable<(string Path, byte[] Content)> files) => string.Join('\n', files
        .Where(file => file.Path is not ("timings.csv" or "tables/effort.csv" or "tables/effort.tex"))
        .OrderBy(file => file.Path, StringComparer.Ordinal)
        .Select(file => $"{file.Path} {Effort().Replace(Encoding.UTF8.GetString(file.Content), "")}"));

    [GeneratedRegex("(?s)The effort of an average run.*?</table>")]
    private static partial Regex Effort();
}
