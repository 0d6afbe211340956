using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

/// <summary>Numbers as evidence of what a row or column is. They are read for good, and more strictly, only later.</summary>
internal static class Figures
{
    // How far a result may lie from what its rounded parts give. More would take chance for arithmetic.
    private const double Rounding = 0.005;
    private const double Noise = 1e-9;

    public static double? In(SheetCell cell, ImportOptions options) =>
        cell.Number(options.Decimal ?? (cell.Sheet.Separator == ';' ? DecimalMark.Comma : DecimalMark.Point));

    /// <summary>Whether they only number their rows or columns, from 0 or 1.</summary>
    public static bool CountUp(IEnumerable<SheetCell> cells) =>
        cells.Select(cell => cell.Number(DecimalMark.Point)).ToArray() is [0 or 1, ..] numbers
        && numbers.Index().All(number => number.Item == numbers[0] + number.Index);

    /// <summary>Whether a stated result is the calculated one: exactly, unless its parts may have been rounded.</summary>
    public static bool Agree(double stated, double calculated, bool rounded = false) =>
        Math.Abs(stated - calculated) <= Math.Abs(stated) * (rounded || !double.IsInteger(calculated) ? Rounding : Noise);
}
