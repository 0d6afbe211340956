using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>Finds the rows and columns of a chart that sum the others, whatever they are called.</summary>
internal static class ChartTotals
{
    /// <summary>The labels of the totals down the side, and along the top.</summary>
    public static (SheetCell[] Rows, SheetCell[] Columns) Find(SheetCell[] side, SheetCell[] top, ScanContext context)
    {
        var rows = new Axis(side, top, (row, column) => row.InColumn(column.Column), context);
        var columns = new Axis(top, side, (column, row) => row.InColumn(column.Column), context);
        return ([.. rows.Totals(columns)], [.. columns.Totals(rows)]);
    }

    private sealed class Axis(SheetCell[] lines, SheetCell[] across, Func<SheetCell, SheetCell, SheetCell> at,
        ScanContext context)
    {
        // With fewer others, equal flows between all pairs would pass for totals.
        private const int LeastOthers = 3;

        public IEnumerable<SheetCell> Totals(Axis other) => lines.Where((line, i) =>
            Evidence.Totals.SaysSo(line, context, () => other.Twin(line) is not null && !Sums(line))
            || ((i == 0 || i == lines.Length - 1) && !line.IsNumber && Sums(line)
                && Evidence.Totals.MayBe(line, context) && (!context.Roster.IsListed(line) || line.IsEmpty)
                && (other.Twin(line) is not { } twin
                    || (other.Sums(twin) && (lines.Length > LeastOthers || at(line, twin).IsNumber)))));

        private SheetCell? Twin(SheetCell label) =>
            lines.Cast<SheetCell?>().FirstOrDefault(line => Label.Key(line!.Value.Text) == Label.Key(label.Text));

        // Where a row and a column of totals meet, the grand total may be left out.
        private bool Sums(SheetCell line)
        {
            SheetCell[] others = [.. lines.Where(other => other != line && !Label.IsTotal(other.Text))];
            return others.Length > 1 && across.Any(place => Figure(line, place) > 0) && across.Index().All(place =>
                (at(line, place.Item).IsBlank && IsTotalOrTwin(place.Item, place.Index, line))
                || Figures.Agree(Figure(line, place.Item), others.Sum(other => Figure(other, place.Item))));
        }

        private bool IsTotalOrTwin(SheetCell place, int index, SheetCell line) =>
            Label.IsTotal(place.Text) || Label.Key(place.Text) == Label.Key(line.Text)
            || ((index == 0 || index == across.Length - 1) && Twin(place) is null && !context.Roster.Knows(place));

        private double Figure(SheetCell line, SheetCell place) => Figures.In(at(line, place), context.Options) ?? 0;
    }
}
