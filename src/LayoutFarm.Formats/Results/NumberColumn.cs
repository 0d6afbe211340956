using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Formats.Results;

/// <summary>A column's numbers as evidence of what it holds. They are read leniently, and none becomes a result.</summary>
internal sealed class NumberColumn(SheetCell heading, double?[] values)
{
    // Stands for the logarithm of a ratio to zero, or across it.
    private const double Apart = 10;

    public SheetCell Heading => heading;

    /// <summary>One for each row.</summary>
    public double?[] Values => values;

    public bool IsWhole => values.OfType<double>().All(double.IsInteger);

    public static NumberColumn Of(SheetTable table, SheetCell heading, DecimalMark? mark)
    {
        DecimalMark likely = mark ?? (table.Sheet.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point);
        return new(heading, [.. table.Below(heading).Select(cell => cell.Number(likely))]);
    }

    /// <summary>The rows in which both columns have a number.</summary>
    public IEnumerable<(double Own, double Other)> Beside(double?[] other) => values.Zip(other)
        .Where(row => row.First is not null && row.Second is not null).Select(row => (row.First!.Value, row.Second!.Value));

    /// <summary>The logarithms of its ratios to another column; null if they share no row.</summary>
    public Summary? LogRatios(NumberColumn other)
    {
        double[] logs = [.. Beside(other.Values).Select(row => row.Own == row.Other ? 0
            : Math.Sign(row.Own) == Math.Sign(row.Other) ? Math.Log(Math.Abs(row.Own)) - Math.Log(Math.Abs(row.Other))
            : Apart)];
        return logs is [] ? null : new(logs);
    }
}
