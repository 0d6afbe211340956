using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Splits a route that is written in one cell, such as "Saw > Sub-assembly > Paint" or "1-4-2".</summary>
internal static partial class RouteText
{
    private const int MostWordsInName = 12;

    /// <summary>A name may hold a hyphen, a space or a comma, so a step is the longest run of words that is a name.</summary>
    public static List<string> Split(SheetCell cell, DepartmentNames names)
    {
        if (cell.Value is not string text)
        {
            return [names.Find(cell)];
        }

        List<string> route = [];
        foreach (string part in Arrows().Split(text))
        {
            Match[] words = Words().Matches(part).ToArray();
            for (int first = 0, count; first < words.Length; first += count)
            {
                // What is no name is quoted whole, up to the next name.
                count = NameAt(first) is > 0 and var length ? length
                    : Enumerable.Range(first, words.Length - first).TakeWhile(word => NameAt(word) == 0).Count();
                route.Add(names.Find(Run(first, count), cell));
            }

            int NameAt(int first) => Enumerable.Range(1, Math.Min(MostWordsInName, words.Length - first))
                .LastOrDefault(count => names.Lookup(Run(first, count)) is not null);

            string Run(int first, int count) =>
                part[words[first].Index..(words[first + count - 1].Index + words[first + count - 1].Length)];
        }

        return route;
    }

    /// <summary>
    /// The steps where no names are known: what stands between arrows, or else between commas, dashes or spaces.
    /// </summary>
    public static IEnumerable<string> Guess(string route) =>
        new[] { Arrows().Split(route), route.Split(','), route.Split('-', '–', '/'), route.Split(' ') }
            .FirstOrDefault(parts => parts.Length > 1, [route]).Select(part => Label.Tidy(part)).OfType<string>();

    [GeneratedRegex("[-=]*>+|[→⇒➔⟶;|]")]
    private static partial Regex Arrows();

    [GeneratedRegex(@"[^ ,/‐‑–—-]+")]
    private static partial Regex Words();
}
