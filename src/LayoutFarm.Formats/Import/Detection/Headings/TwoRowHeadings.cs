using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Headings;

/// <summary>Headings on two rows: "Size (mm)" spanning "Width" and "Length", or "Move" above "cost".</summary>
internal static class TwoRowHeadings
{
    /// <summary>The joined headings, which stand in the lower row; null if this row and the next are not such a pair.</summary>
    public static Heading[]? At(Sheet sheet, int row, ImportOptions options)
    {
        SheetCell[] upper = [.. sheet.Filled(row)];
        SheetCell[] lower = [.. sheet.Filled(row + 1)];
        if (upper is [] || lower is [] || upper.Any(cell => cell.IsFigure) || !CountsUp(lower.Where(cell => cell.IsFigure))
            || (upper is [var title] && title.Column <= lower[0].Column))
        {
            return null;
        }

        Heading[] joined = [.. upper.Concat(lower).Select(cell => cell.Column).Distinct().Order()
            .Select(column => Join(sheet[row + 1, column], upper, options))];
        Heading[] alone = [.. lower.Select(cell => Heading.Of(cell, options))];
        Heading[] above = [.. upper.Select(cell => Heading.Of(cell, options))];

        // A row of data has a name in the first column, or else numbers. A row of headings leaves it to the row above.
        SheetCell first = upper[0].InRow(row + 1);
        bool leavesFirst = first.IsEmpty || first.Text == upper[0].Text;
        bool lowerHeads = alone.Count(heading => heading.IsWorded) > 1
            || (leavesFirst && joined.Any(heading => heading.Role == ColumnRole.Step) && !first.InRow(row + 2).IsEmpty)
            || (Meanings(joined).Except(Meanings(above)).Any() && sheet.HasFigures(row + 2)
                && (leavesFirst || ListShape.Kinds(above) is []));
        bool upperAdds = ListShape.Kinds(above) is not [] || !Meanings(joined).SequenceEqual(Meanings(alone));
        return lowerHeads && upperAdds && ListShape.Kinds(joined) is not [] ? joined : null;
    }

    private static IEnumerable<(int, ColumnRole, LengthUnit?)> Meanings(Heading[] headings) => headings
        .Where(heading => heading.Role != ColumnRole.Skip)
        .Select(heading => (heading.Cell.Column, heading.Role, heading.IsMeasure ? heading.Unit : null));

    // Numbers head columns only as the steps of a route: 1, 2, 3 or 10, 20, 30.
    private static bool CountsUp(IEnumerable<SheetCell> figures) =>
        figures.Select(cell => cell.Number(DecimalMark.Point)).ToArray() is var numbers
        && (numbers is []
            || (numbers is [1 or 10, _, ..] && numbers.Index().All(one => one.Item == numbers[0] * (one.Index + 1))));

    private static Heading Join(SheetCell lower, SheetCell[] uppers, ImportOptions options)
    {
        SheetCell upper = uppers.LastOrDefault(cell => cell.Column <= lower.Column);
        if (upper.IsEmpty || upper.Text == lower.Text)
        {
            return Heading.Of(lower, options);
        }

        Heading above = Heading.Of(upper, options);
        if (lower.IsEmpty)
        {
            return above with { Cell = lower with { Value = upper.Text } };
        }

        Heading below = Heading.Of(lower, options);
        Heading both = Heading.Of(lower with { Value = $"{upper.Text} {lower.Text}" }, options);
        Heading reversed = Heading.Of(lower with { Value = $"{lower.Text} {upper.Text}" }, options);
        SheetCell next = lower.InColumn(upper.Column + 1);
        bool spans = !next.IsEmpty && next.InRow(upper.Row).IsEmpty;
        ColumnRole inherited = spans && above.Role is ColumnRole.Route or ColumnRole.Department ? ColumnRole.Step
            : upper.Column == lower.Column ? above.Role
            : ColumnRole.Skip;
        Heading chosen = new[] { both, below }.FirstOrDefault(heading => heading.IsStated)
            ?? new[] { both, reversed, below }.FirstOrDefault(heading => heading.Role != ColumnRole.Skip)
            ?? above with { Role = inherited };
        return chosen with { Cell = both.Cell, Unit = below.Unit ?? above.Unit };
    }
}
