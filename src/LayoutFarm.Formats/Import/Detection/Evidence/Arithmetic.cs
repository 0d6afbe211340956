using LayoutFarm.Formats.Import.Located;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Whether a column was calculated from others.</summary>
internal static class Arithmetic
{
    // Rows that must agree on a constant factor before it is more than chance.
    private const int LeastForFactor = 3;

    /// <summary>Whether each value is the product of the others in its row, and not just a copy of one of them.</summary>
    public static bool IsProduct(ListColumns columns, Heading result, params Heading[] factors) =>
        Products(columns, result, factors) is [_, ..] rows && AreEqual(rows);

    /// <summary>The same but for one factor in all rows, such as a price for each metre.</summary>
    public static bool IsMultiple(ListColumns columns, Heading result, params Heading[] factors) =>
        Products(columns, result, factors) is [_, ..] rows && AreProportional(rows);

    private static bool AreProportional((double Stated, double Product)[] rows)
    {
        (double stated, double product) = rows.MaxBy(row => row.Product);
        bool hasFactor = stated > 0 && product > 0 && rows.DistinctBy(row => row.Product).Count() >= LeastForFactor;
        return AreEqual(rows)
            || (hasFactor && rows.All(row => Figures.Agree(row.Stated, row.Product * stated / product, rounded: true)));
    }

    private static bool AreEqual((double Stated, double Product)[] rows) =>
        rows.All(row => Figures.Agree(row.Stated, row.Product));

    private static double At(ListColumns columns, Heading heading, int row) => columns.Number(heading, row) ?? 0;

    private static (double Stated, double Product)[] Products(ListColumns columns, Heading result, Heading[] factors)
    {
        bool differ = factors.Append(result).DistinctBy(heading => heading.Cell.Column).Count() == factors.Length + 1;
        int[] rows = [.. columns.Rows.Take(ListColumns.SampledRows).Where(row => columns.Number(result, row) is not null)];
        bool allMatter = factors.All(factor => rows.Any(row => columns.Number(factor, row) is not (null or 1)));
        return differ && allMatter ? [.. rows.Select(row => (At(columns, result, row), Product(row)))] : [];

        double Product(int row) => factors.Aggregate(1.0, (product, factor) => product * At(columns, factor, row));
    }
}
