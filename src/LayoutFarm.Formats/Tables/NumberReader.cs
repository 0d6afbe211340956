using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Tables;

/// <summary>Reads the numbers of one table. Only a value like 1,200 or 1.200 has two readings; its peers choose one.</summary>
/// <param name="peers">All the cells that should hold numbers. They are looked at only if one is ambiguous.</param>
/// <param name="stated">The mark that the user gave with <c>--decimal</c>.</param>
/// <param name="notes">Where a choice that rests on custom alone is reported.</param>
internal sealed class NumberReader(IEnumerable<SheetCell> peers, DecimalMark? stated, ReadingNotes notes)
{
    private DecimalMark? _mark = stated;

    /// <summary>The number in a cell, or null if the cell is blank.</summary>
    public double? Optional(SheetCell cell) => cell.IsBlank ? null : Read(cell);

    public double Read(SheetCell cell) => cell.Value switch
    {
        double number when double.IsFinite(number) => number,
        null => throw cell.Error("a number is missing here."),
        DateTime => throw cell.Error($"this is the date {cell.Text}, not a number. Format the cell as a number and retype it."),
        FormulaError error => throw cell.Error(error.Cause),
        _ => Readings(cell) switch
        {
            (double point, double comma) when point != comma =>
                (_mark ??= Settle(cell, point, comma)) == DecimalMark.Point ? point : comma,
            var (point, comma) => point ?? comma ?? throw cell.Error($"{cell.Quoted} is not a number."),
        },
    };

    private static (double? Point, double? Comma) Readings(SheetCell cell) => cell.Value is string text
        ? (NumberText.Parse(text, DecimalMark.Point), NumberText.Parse(text, DecimalMark.Comma))
        : default;

    private DecimalMark Settle(SheetCell cell, double point, double comma)
    {
        bool[] shown = [.. peers.Select(Readings).Where(both => both.Point.HasValue != both.Comma.HasValue)
            .Select(both => both.Point.HasValue).Distinct()];
        if (shown is [bool pointShown])
        {
            return pointShown ? DecimalMark.Point : DecimalMark.Comma;
        }

        // Spreadsheets separate with commas where the mark is a point, and with semicolons where it is a comma.
        bool hasComma = cell.Text.Contains(',');
        switch (cell.Sheet.Separator)
        {
            case ',' when shown is [] && hasComma:
                notes.Assume(cell.Place, $"{cell.Quoted} is {Figure.Exact(point)}. If not, add --decimal comma.");
                return DecimalMark.Point;
            case ',' when shown is []:
                return DecimalMark.Point;
            case ';' when shown is [] && hasComma:
                notes.Assume(cell.Place, $"{cell.Quoted} is {Figure.Exact(comma)}. If not, add --decimal point.");
                return DecimalMark.Comma;
            default:
                throw cell.Error($"{cell.Quoted} could be {Figure.Exact(point)} or {Figure.Exact(comma)}. "
                    + "Add --decimal point for the first, or --decimal comma for the second.");
        }
    }
}
