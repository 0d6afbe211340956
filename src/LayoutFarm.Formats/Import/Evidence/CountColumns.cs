using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>In a list of departments: which column counts the machines, and whether an area is that of one or of all.</summary>
internal static class CountColumns
{
    /// <summary>A count is at most this, where only its size tells it from an amount or an id.</summary>
    public const int MostLikely = 50;

    // Each pair of unknown columns is tried, so a wide table has only its first ones looked at.
    private const int MostCompared = 20;

    public static void Settle(ListColumns columns)
    {
        DropFootprint(columns);
        Heading[] spare = [.. columns.Spare.Where(columns.HoldsNumbers).Take(MostCompared)];
        Heading[] areas = columns.With(ColumnRole.Area);
        Heading? count = columns.With(ColumnRole.Count).FirstOrDefault()
            ?? columns.All.FirstOrDefault(heading => !heading.IsStated && IsCount(heading, columns))
            ?? ByArithmetic(columns, areas.FirstOrDefault(), spare);
        if (count is null)
        {
            return;
        }

        columns.Assign(count, ColumnRole.Count);
        Heading? area = areas.FirstOrDefault(one => IsTotal(one, count, [.. spare, .. areas], columns));
        if (area is { IsStated: false } && !columns.Has(ColumnRole.TotalArea))
        {
            columns.Assign(area, ColumnRole.TotalArea, $"{area.Quoted} is that of all the machines in a row, by the numbers.");
        }
    }

    /// <summary>Whether a cell could be a number of machines.</summary>
    public static bool IsLikely(SheetCell cell) =>
        cell.Number(DecimalMark.Point) is >= 0 and <= MostLikely and var number && double.IsInteger(number);

    // Beside another area, a footprint is the machine without the floor that it needs.
    private static void DropFootprint(ListColumns columns)
    {
        if (columns.With(ColumnRole.Area) is [_, _, ..] areas
            && areas.FirstOrDefault(area => !area.IsStated && Vocabulary.SaysFootprint(area.Cell.Text)) is { } footprint)
        {
            columns.Assign(footprint, ColumnRole.Skip);
        }
    }

    private static bool IsCount(Heading heading, ListColumns columns)
    {
        bool isNeededAsLabel = heading.Role == ColumnRole.Id || heading == columns.Labels.FirstOrDefault();
        return heading.Counts
            || (!isNeededAsLabel && Vocabulary.MaySayCount(heading.Cell.Text) && columns.Holds(heading, IsLikely));
    }

    // What turns an area into the total area is a count. What turns it into an unknown column may as well be a rent.
    private static Heading? ByArithmetic(ListColumns columns, Heading? area, Heading[] spare)
    {
        Heading[] small = [.. spare.Where(heading => columns.Holds(heading, IsLikely))];
        Heading? count = columns.With(ColumnRole.TotalArea).Select(FactorOf).FirstOrDefault()
            ?? small.FirstOrDefault(factor => area is not null && IsTotal(area, factor, [], columns));
        Heading? doubtful = count is not null ? null
            : spare.Where(product => !Vocabulary.SaysPrice(product.Cell.Text)).Select(FactorOf).OfType<Heading>()
                .FirstOrDefault();
        return doubtful is null || columns.Context.Roster.IsSurvey ? count
            : throw doubtful.Cell.Error($"another column is {doubtful.Quoted} times the area. If it counts the machines, "
                + $"add --column \"{doubtful.InFlags}=count\". If not, add --column \"{doubtful.InFlags}=skip\".");

        Heading? FactorOf(Heading product) =>
            small.FirstOrDefault(factor => area is not null && Arithmetic.IsProduct(columns, product, factor, area));
    }

    private static bool IsTotal(Heading area, Heading count, Heading[] spare, ListColumns columns)
    {
        Heading[] sides = [.. columns.All.Where(heading => ListShape.IsSide(heading.Role)).OrderBy(heading => heading.Role)];
        return spare.Any(each => Arithmetic.IsProduct(columns, area, count, each))
            || (sides is [var width, var length, ..] && Arithmetic.IsProduct(columns, area, count, width, length));
    }
}
