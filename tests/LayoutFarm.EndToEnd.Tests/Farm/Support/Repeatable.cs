using System.Text;
using System.Text.RegularExpressions;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>What a study writes, less the times that its runs took.</summary>
internal static partial class Repeatable
{
    public static string Text(IEnumerable<(string Path, byte[] Content)> files) => string.Join('\n', files
        .Where(file => !Timed().IsMatch(file.Path))
        .OrderBy(file => file.Path, StringComparer.Ordinal)
        .Select(file => $"{file.Path} {Effort().Replace(Encoding.UTF8.GetString(file.Content), "")}"));

    [GeneratedRegex(@"^(timings|tables/(effort|targets|comparison|leadsInSeconds)|figures/\w+-seconds)\.")]
    private static partial Regex Timed();

    [GeneratedRegex("(?s)<section id=\"effort\">.*?</section>|<td class=\"n clock\">.*?</td>")]
    private static partial Regex Effort();
}
