using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Recognises a list that runs across: its headings stand down the side, and each column is an entry.</summary>
internal static class AcrossList
{
    private const int MostHeadings = 40;

    public static TableStart? At(Sheet sheet, int row, ScanContext context)
    {
        SheetCell second = sheet.Filled(row + 1).FirstOrDefault();
        SheetCell[] entries = [.. sheet.Filled(row).Where(cell => cell.Column != second.Column)];
        if (second.Value is not string || entries is not [var first, _, ..] || first.Column < second.Column)
        {
            return null;
        }

        HashSet<string> names = [.. entries.Select(cell => Label.Key(cell.Text))];
        SheetCell[] side = [second.InRow(row), .. Sheet.Rows(row + 1, row + MostHeadings).Select(second.InRow)
            .TakeWhile(cell => !cell.IsEmpty && !StartsAnother(cell, names, context))];
        if (side.Skip(1).Any(cell => names.Contains(Label.Key(cell.Text))) || !AreHeadings(side, entries, context))
        {
            return null;
        }

        Sheet across = sheet.OnlyRows(row, row + side.Length).Transposed();
        var lists = new ListFinder(context);
        return lists.HeadingsAt(across, second.Column) is { } found
            ? new(row, (_, title) => [lists.Read(found, across.RowCount, title)]) { End = row + side.Length, IsAcross = true }
            : null;
    }

    // The side must say more than the top does.
    private static bool AreHeadings(SheetCell[] side, SheetCell[] entries, ScanContext context)
    {
        Heading[] below = [.. side.Skip(1).Select(cell => Heading.Of(cell, context.Options))];
        int[] figures = [.. side.Select(cell => cell.Sheet.Filled(cell.Row).Count(value => value.IsFigure))];
        return !entries.Any(cell => cell.IsBlank)
            && below.Count(heading => heading.IsWorded) > entries.Take(MostHeadings).Count(cell => IsWord(cell, context))
            && 2 * below.Count(heading => heading.Role != ColumnRole.Skip) >= below.Length - 1
            && figures.Max() != 1;
    }

    private static bool IsWord(SheetCell cell, ScanContext context) =>
        cell.Text.Length > 1 && Heading.Of(cell, context.Options).IsWorded;

    // The first row of a table that touches this one: headings, numbers alone, or the names once more.
    private static bool StartsAnother(SheetCell first, HashSet<string> names, ScanContext context)
    {
        SheetCell[] row = [.. first.Sheet.Filled(first.Row)];
        bool repeatsNames = row.Length > 2 && names.SetEquals(row.TakeLast(names.Count).Select(cell => Label.Key(cell.Text)))
            && row.Length <= names.Count + 1
            && Heading.Of(first, context.Options).Role is ColumnRole.Skip or ColumnRole.Department or ColumnRole.Amount
            && !(row[^1].IsFigure && Heading.Of(first, context.Options).Role == ColumnRole.Amount);
        return repeatsNames || row.All(cell => cell.IsFigure || cell.IsBlank)
            || ChartFinder.MirroredAt(first.Sheet, first.Row) is not null || IsWord(first.InColumn(first.Column + 1), context);
    }
}
