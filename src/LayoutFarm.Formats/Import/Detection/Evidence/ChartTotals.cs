using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Evidence;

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

    /// <summary>The first or last row, if it is on one side only and sums the areas that the chart carries.</summary>
    public static SheetCell[] OfSizes(SheetCell[] side, SheetCell[] top, Heading[] carried, ScanContext context)
    {
        SheetCell[] areas = [.. carried.Where(heading => heading.IsArea).Select(heading => heading.Cell)];
        var sizes = new ChartTotals(side, areas, (row, column) => row.InColumn(column.Column), context);
        SheetCell[] totals = [.. side.Where(label => IsOuter(label, side) && !label.IsNumber && sizes.Sums(label)
            && context.Options.UseOf(label) != RowUse.Keep && !top.Any(other => Label.Key(other.Text) == Label.Key(label.Text)))];
        foreach (SheetCell label in totals.Where(label => top.Any(column => column.InRow(label.Row).IsFigure)))
        {
            context.RowQuestions[label.Place] = $"{label.Place}: the area of {label.Quoted} is the sum of the others, but its "
                + "flows are not. If the areas are a list of their own, put a column between. If it is a department, add "
                + $"--row \"{label.LabelInFlags}=keep\".";
        }

        return totals;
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
