using LayoutFarm.Formats.Import.Headings;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>Whether a column was calculated from others.</summary>
internal static class Arithmetic
{
    // Rows that must agree on a constant factor before it is more than chance.
    private const int LeastForFactor = 3;

    /// <summary>Whether each value is the product of the others in its row, and not just a copy of one of them.</summary>
    public static bool IsProduct(ListColumns columns, Heading result, params Heading[] factors) =>
        Products(columns, result, factors) is [_, ..] rows && rows.All(row => Figures.Agree(row.Stated, row.Product));

    /// <summary>The same but for one factor in all rows, such as a price for each metre.</summary>
    public static bool IsMultiple(ListColumns columns, Heading result, params Heading[] factors)
    {
        (double Stated, double Product)[] rows = Products(columns, result, factors);
        return rows.DistinctBy(row => row.Product).Count() >= LeastForFactor
            && rows.MaxBy(row => row.Product) is { Stated: > 0, Product: > 0 } largest
            && rows.All(row => Figures.Agree(row.Stated, row.Product * largest.Stated / largest.Product, rounded: true));
    }

    public static bool IsSum(ListColumns columns, Heading result, Heading[] addends) =>
        addends.Length > 1 && columns.Rows.All(row =>
            Figures.Agree(columns.Number(result, row) ?? 0, addends.Sum(addend => columns.Number(addend, row) ?? 0)));

    private static (double Stated, double Product)[] Products(ListColumns columns, Heading result, Heading[] factors)
    {
        bool differ = factors.Append(result).DistinctBy(heading => heading.Cell.Column).Count() == factors.Length + 1;
        int[] rows = [.. columns.Rows.Take(ListColumns.SampledRows).Where(row => columns.Number(result, row) is not null)];
        return differ && factors.All(factor => rows.Any(row => columns.Number(factor, row) is not (null or 1)))
            ? [.. rows.Select(row => (columns.Number(result, row) ?? 0,
                factors.Aggregate(1.0, (product, factor) => product * (columns.Number(factor, row) ?? 0))))]
            : [];
    }
}
