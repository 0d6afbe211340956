using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>Finds the rows or the columns of a chart that sum the others, whatever they are called.</summary>
/// <param name="lines">The labels of the rows, or of the columns.</param>
/// <param name="across">The labels on the other side.</param>
/// <param name="at">The cell of a line at a label on the other side.</param>
/// <param name="context">The pass that reads the chart.</param>
internal sealed class ChartTotals(
    SheetCell[] lines, SheetCell[] across, Func<SheetCell, SheetCell, SheetCell> at, ScanContext context)
{
    // With fewer others, equal flows between all pairs would pass for totals.
    private const int LeastOthers = 3;

    /// <summary>The labels of the totals down the side, and along the top.</summary>
    public static (SheetCell[] Rows, SheetCell[] Columns) Find(SheetCell[] side, SheetCell[] top, ScanContext context)
    {
        var rows = new ChartTotals(side, top, (row, column) => row.InColumn(column.Column), context);
        var columns = new ChartTotals(top, side, (column, row) => row.InColumn(column.Column), context);
        return (rows.Among(columns), columns.Among(rows));
    }

    private static bool IsOuter(SheetCell label, SheetCell[] labels) => label == labels[0] || label == labels[^1];

    private SheetCell[] Among(ChartTotals other) => [.. lines.Where(line =>
        Totals.SaysSo(line, context, () => other.Twin(line) is not null && !Sums(line)) || IsByFigures(line, other))];

    private bool IsByFigures(SheetCell line, ChartTotals other)
    {
        if (!IsOuter(line, lines) || line.IsNumber || context.Roster.IsListed(line) || !Sums(line)
            || !Totals.MayBe(line, context))
        {
            return false;
        }

        // A label on both sides is a department unless it is a total on both.
        return other.Twin(line) is not { } twin || (other.Sums(twin) && (lines.Length > LeastOthers || at(line, twin).IsNumber));
    }

    private SheetCell? Twin(SheetCell label) =>
        lines.Cast<SheetCell?>().FirstOrDefault(line => Label.Key(line!.Value.Text) == Label.Key(label.Text));

    private bool Sums(SheetCell line)
    {
        SheetCell[] others = [.. lines.Where(other => other != line && !Label.IsTotal(other.Text))];
        return others.Length > 1 && across.Any(place => Figure(line, place) > 0) && across.All(place =>
            LacksGrandTotal(line, place) || Figures.Agree(Figure(line, place), others.Sum(other => Figure(other, place))));
    }

    // Where a row and a column of totals meet, the cell may be left empty.
    private bool LacksGrandTotal(SheetCell line, SheetCell place) => at(line, place).IsBlank
        && (Label.IsTotal(place.Text) || Label.Key(place.Text) == Label.Key(line.Text)
            || (IsOuter(place, across) && Twin(place) is null && !context.Roster.Knows(place)));

    private double Figure(SheetCell line, SheetCell place) => Figures.In(at(line, place), context.Options) ?? 0;
}
