using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>In a list of departments: which column counts the machines, and whether an area is that of one or of all.</summary>
internal static class CountColumns
{
    /// <summary>A count is below this, where only its size tells it from an amount or an id.</summary>
    public const int MostLikely = 50;

    public static void Settle(ListColumns columns)
    {
        Heading[] spare = [.. columns.Spare.Where(columns.HoldsNumbers)];
        Heading? each = columns.With(ColumnRole.Area).FirstOrDefault();
        Heading? total = columns.With(ColumnRole.TotalArea).FirstOrDefault();
        Heading? count = columns.With(ColumnRole.Count).FirstOrDefault()
            ?? columns.All.FirstOrDefault(heading => !heading.IsStated && IsCount(heading, columns))
            ?? spare.FirstOrDefault(heading => each is not null && spare.Append(total).OfType<Heading>()
                .Any(product => columns.Holds(heading, IsSmallWhole) && Arithmetic.IsProduct(columns, product, heading, each)));
        if (count is null)
        {
            return;
        }

        columns.Assign(count, ColumnRole.Count);
        Heading[] sides = [.. columns.All.Where(heading => ListShape.IsSide(heading.Role)).OrderBy(heading => heading.Role)];
        if (each is { IsStated: false } && total is null
            && (spare.Any(one => Arithmetic.IsProduct(columns, each, count, one))
                || (sides is [var width, var length, ..] && Arithmetic.IsProduct(columns, each, count, width, length))))
        {
            columns.Assign(each, ColumnRole.TotalArea,
                $"{each.Quoted} is that of all the machines in a row, as their numbers show.");
        }
    }

    private static bool IsCount(Heading heading, ListColumns columns) => heading.Counts
        || (heading.Role != ColumnRole.Id && Vocabulary.MaySayCount(heading.Cell.Text)
            && (!ListShape.IsLabel(heading.Role) || (columns.Labels.Length > 1 && heading != columns.Labels[0]))
            && columns.Holds(heading, IsSmallWhole));

    private static bool IsSmallWhole(SheetCell cell) =>
        cell.Number(DecimalMark.Point) is >= 0 and < MostLikely and var number && double.IsInteger(number);
}
