using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Finds the unit of money in the headings and cells of prices. They are added, so all must have the same.</summary>
internal static partial class CurrencyFinder
{
    // The codes that each sign may stand for.
    private static readonly Dictionary<string, string[]> Signs = new()
    {
        ["€"] = ["EUR"],
        ["£"] = ["GBP"],
        ["₹"] = ["INR"],
        ["₩"] = ["KRW"],
        ["¥"] = ["JPY", "CNY", "RMB"],
        ["$"] = ["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"],
    };

    /// <summary>Null if nothing names one.</summary>
    /// <param name="tables">All that were found.</param>
    /// <param name="stated">What a table says that it is, and where.</param>
    public static string? Of(IEnumerable<FoundTable> tables, (string Name, string Place)? stated)
    {
        (string Name, string Place)[] found =
        [
            .. stated is { } given ? [given] : Array.Empty<(string, string)>(),
            .. from list in tables.OfType<ListTable>()
               where list.IsRead
               from heading in list.Headings
               where Roles.IsMoney(heading.Role)
               from name in new[] { Code(heading.Cell.Text), heading.MoneySign }
               where name is not null
               select (name, heading.Cell.Place),
        ];
        (string Name, string Place) main = found.OrderBy(one => Signs.ContainsKey(one.Name)).FirstOrDefault();
        return found.Where(one => !AreSame(one.Name, main.Name)).ToArray() is [var other, ..]
            ? throw new InputException(other.Place, $"this is in {other.Name}, and {main.Place} is in {main.Name}. Convert the "
                + "prices to one currency. If both are the same money, name it with --currency.")
            : main.Name;
    }

    // Thousands are a unit of their own, so that they are never added to single ones.
    private static string? Code(string heading) => Named().Match(heading) is { Success: true } match
        ? (Thousands().IsMatch(heading) ? "k" : match.Groups["scale"].Value) + match.Groups["code"].Value.ToUpperInvariant()
        : null;

    private static bool AreSame(string name, string main) =>
        name.Equals(main, StringComparison.OrdinalIgnoreCase) || Signs.GetValueOrDefault(name, []).Contains(main);

    [GeneratedRegex(@"(?<!\p{L})((?<scale>[kKTM]) ?)?(?<code>\p{Sc}|(?i:EUR|USD|GBP|CHF|JPY|CNY|RMB|INR|KRW|CAD|AUD|NZD"
        + @"|SGD|HKD|MXN|BRL|ZAR|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|THB|IDR|MYR|VND|AED|SAR)(?!\p{L}))")]
    private static partial Regex Named();

    [GeneratedRegex(@"000|thousand|\p{Sc}k\b", RegexOptions.IgnoreCase)]
    private static partial Regex Thousands();
}
