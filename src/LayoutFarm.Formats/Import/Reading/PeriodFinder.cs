using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Finds the period that amounts, working hours and the horizon are counted in. It must be the same for all.</summary>
internal static partial class PeriodFinder
{
    /// <summary>Null if nothing names one.</summary>
    /// <param name="tables">All that were found.</param>
    /// <param name="stated">What a flag or a table says that it is, and where.</param>
    /// <param name="options">A heading does not count where a flag takes the place of its column.</param>
    public static string? Of(IEnumerable<FoundTable> tables, (string Name, string Place)? stated, ImportOptions options)
    {
        (string Name, string Place)[] found =
        [
            .. stated is { } given ? [(SpanIn(given.Name) ?? given.Name, given.Place)] : Array.Empty<(string, string)>(),
            .. from cell in tables.Where(table => table.IsRead).SelectMany(table => Headings(table, options))
               let span = SpanIn(cell.Text)
               where span is not null
               select (span, cell.Place),
        ];

        // A name in another language cannot be compared with the headings' words.
        (string Name, string Place)[] known = [.. found.Where(one => SpanIn(one.Name) is not null).DistinctBy(one => one.Name)];
        return known is [var first, var second, ..]
            ? throw new InputException(second.Place, $"this counts by the {second.Name}, and {first.Place} by the {first.Name}. "
                + "Amounts, working hours and the horizon need one period. Convert the figures, or give the hours and the "
                + "horizon in the amounts' period with --period-hours H and --horizon N.")
            : found.FirstOrDefault().Name;
    }

    private static IEnumerable<SheetCell> Headings(FoundTable table, ImportOptions options) => table switch
    {
        ListTable list => list.Headings.Where(heading => Roles.IsAmount(heading.Role)
            || (heading.Role == ColumnRole.Hours && options.PeriodHours is null)
            || (heading.Role == ColumnRole.Horizon && options.Horizon is null)).Select(heading => heading.Cell),
        _ => table.Kind is TableKind.Flows or TableKind.Period ? [table.Corner] : [],
    };

    // "Hours" says what a column holds, and only "an hour" what it is counted over.
    private static string? SpanIn(string text) => Spans().Matches(Label.Words(text)) is [.., var last]
        ? last.Groups.Values.Skip(1).First(group => group.Success).Name
        : null;

    [GeneratedRegex(@"\b((?<year>years?|yr|yearly|annual|annum)|(?<quarter>quarters?|quarterly)|(?<month>months?|monthly)"
        + @"|(?<week>weeks?|wk|weekly)|(?<day>days?|daily)|(?<shift>shifts?)|(?<hour>hour|hourly))\b",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Spans();
}
