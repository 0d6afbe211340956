using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>In a list of departments: which column counts the machines, and whether an area is that of one or of all.</summary>
internal static class CountColumns
{
    /// <summary>A count is at most this, where only its size tells it from an amount or an id.</summary>
    public const int MostLikely = 50;

    // Each pair of unknown columns is tried, so a wide table has only its first ones looked at.
    private const int MostCompared = 20;

    public static void Settle(ListColumns columns)
    {
        Heading[] spare = [.. columns.With(ColumnRole.Skip).Where(columns.HoldsNumbers).Take(MostCompared)];
        Heading[] areas = columns.With(ColumnRole.Area);
        Heading? count = columns.With(ColumnRole.Count).FirstOrDefault()
            ?? columns.All.FirstOrDefault(heading => !heading.IsStated && IsCount(heading, columns));
        if (count is null)
        {
            return;
        }

        columns.Assign(count, ColumnRole.Count);
        Heading? area = areas.FirstOrDefault(one => IsTotal(one, count, [.. spare, .. areas], columns));
        if (area is { IsStated: false } && !columns.Has(ColumnRole.TotalArea))
        {
            columns.Assign(area, ColumnRole.TotalArea, $"{area.Quoted} is that of all the machines in a row, by the numbers.");
            Array.ForEach([.. spare.Where(each => Arithmetic.IsProduct(columns, area, count, each))], columns.Drop);
        }
    }

    /// <summary>Whether a cell could be a number of machines.</summary>
    public static bool IsLikely(SheetCell cell) =>
        cell.Number(DecimalMark.Point) is >= 0 and <= MostLikely and var number && double.IsInteger(number);

    private static bool IsCount(Heading heading, ListColumns columns)
    {
        bool isNeededAsLabel = heading.Role == ColumnRole.Id || heading == columns.Labels.FirstOrDefault();
        return heading.Counts
            || (!isNeededAsLabel && Vocabulary.MaySayCount(heading.Cell.Text) && columns.Holds(heading, IsLikely));
    }

    private static bool IsTotal(Heading area, Heading count, Heading[] spare, ListColumns columns)
    {
        Heading[] sides = [.. columns.All.Where(heading => Roles.IsSide(heading.Role)).OrderBy(heading => heading.Role)];
        return spare.Any(each => Arithmetic.IsProduct(columns, area, count, each))
            || (sides is [var width, var length, ..] && Arithmetic.IsProduct(columns, area, count, width, length));
    }
}
