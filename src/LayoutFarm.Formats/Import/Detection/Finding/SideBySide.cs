using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Cuts a sheet between tables that stand beside each other, with or without an empty column.</summary>
internal sealed class SideBySide(Sheet sheet, ScanContext context)
{
    // How many places are tried for a cut, and how many rows show where two tables may touch.
    private const int MostCuts = 16;
    private const int SampledRows = 200;
    private const int SampledCells = 10_000;

    public List<Sheet> Parts()
    {
        SortedSet<int> used = [.. sheet.FilledColumns()];
        IEnumerable<int> gaps = used.Select(column => column + 1).Where(next => next < used.Max && !used.Contains(next));
        List<Sheet> parts = [];
        int first = 0;
        foreach (int cut in gaps.Take(MostCuts).Concat(Seams().Take(MostCuts)).Distinct().Order())
        {
            Sheet left = sheet.OnlyColumns(first, cut);
            Sheet right = sheet.OnlyColumns(cut, int.MaxValue);
            if (used.Contains(cut) ? AreTouching(left, right, cut) : AreApart(left, right))
            {
                parts.Add(left);
                first = cut;
            }
        }

        return [.. parts, first == 0 ? sheet : sheet.OnlyColumns(first, int.MaxValue)];
    }

    private static bool IsList(TableStart start) =>
        start.Headings is { } headings && ListShape.Kinds(headings) is not [TableKind.Routes, ..]
        && !headings.Any(heading => heading.Role == ColumnRole.From);

    // Whole rows, or the numbers of a wide chart would seem to head their columns.
    private static IEnumerable<SheetCell> Sample(Sheet part, int first) =>
        Sheet.Rows(first, Math.Min(part.RowCount, first + SampledRows)).SelectMany(part.Filled).Take(SampledCells);

    // Where a table has its departments: down its first columns, or else along its first row.
    private static SheetCell[] Names(TableStart start, Sheet part, int columns) => start.IsAcross
        ? [.. Sheet.Rows(start.Row, start.Row + columns).SelectMany(row => part.Filled(row).Skip(1))]
        : [.. Sheet.Rows(start.Body, start.Body + SampledRows).SelectMany(row => part.Filled(row).Take(columns))];

    private static bool Share(SheetCell[] names, IEnumerable<SheetCell> others)
    {
        var index = new NameIndex(others.Select(cell => cell.Text));
        return names is not [] && 2 * names.Count(cell => index.Knows(cell.Text)) >= names.Length;
    }

    // Whether the column at the cut is one more department of the chart, or entry of the list, to its left.
    private static bool Continues(TableStart first, Sheet left, Sheet right, int cut)
    {
        IEnumerable<int> rows = first.IsAcross ? Sheet.Rows(first.Row, first.End!.Value) : [];
        IEnumerable<SheetCell> names = first.IsAcross ? Names(first, left, 2)
            : Sheet.Rows(first.Body, left.RowCount).SelectMany(row => left.Filled(row).Take(1));
        return Share([right[first.Row, cut]], names)
            || (first.IsAcross
                && rows.All(row => !right[row, cut].IsEmpty && right[row, cut].IsFigure == left[row, cut - 1].IsFigure));
    }

    private IEnumerable<TableStart> Starts(Sheet part) =>
        new TableStarts(part, context).All().Where(start => start.Read is not null);

    private bool AreApart(Sheet left, Sheet right)
    {
        return Starts(left).Any() && Starts(right).Any(StandsAlone);

        bool StandsAlone(TableStart start) => start.Headings is not { } headings
            || headings.Any(heading => IsOpening(heading.Role))
            || !right.Filled(start.Body + 1).Any()
            || Share([.. Names(start, right, 1).Where(cell => !cell.IsFigure)], Sample(left, left.FirstRow));
    }

    // A column that a table starts with, and that is not just a measure of a list to its left.
    private static bool IsOpening(ColumnRole role) => Roles.IsLabel(role) || role is ColumnRole.From or ColumnRole.Product;

    // The columns that a table could start in: where numbers give way to words, or a heading or a chart's labels say so.
    private IEnumerable<int> Seams()
    {
        SheetCell[] cells = [.. Sample(sheet, sheet.FirstRow).Where(cell => !cell.IsBlank)];
        SheetCell[] heads = [.. cells.DistinctBy(cell => cell.Column)];
        HashSet<(int, string)> texts = [.. cells.Select(cell => (cell.Column, cell.Text))];
        int left = cells.Select(cell => cell.Column).DefaultIfEmpty().Min();
        IEnumerable<SheetCell> afterNumbers = cells.Where(cell => !cell.IsFigure && Before(cell).IsFigure);
        IEnumerable<SheetCell> openings =
            heads.Where(cell => cell.Text.Length > 1 && IsOpening(Heading.Of(cell, context.Options).Role));
        IEnumerable<SheetCell> corners =
            heads.Where(cell => !Before(cell).IsFigure && texts.Contains((cell.Column - 1, cell.Text))).Select(Before);
        HashSet<string> side = [.. Sheet.Rows(sheet.FirstRow, sheet.RowCount).Select(row => sheet[row, left])
            .Where(cell => !cell.IsBlank && !cell.IsFigure).Select(cell => cell.Text)];

        // A column under a label of the side is a chart's, although the x on its diagonal follows a number.
        IEnumerable<int> inChart = heads.Where(cell => side.Contains(cell.Text) && side.Contains(Before(cell).Text))
            .Select(cell => cell.Column);
        return afterNumbers.Concat(openings).Concat(corners).Select(cell => cell.Column)
            .Where(column => column > left + 1).Except(inChart).Order();

        static SheetCell Before(SheetCell cell) => cell.InColumn(cell.Column - 1);
    }

    // With no gap, the columns at the right are more of the same table, unless they name the departments afresh.
    private bool AreTouching(Sheet left, Sheet right, int cut)
    {
        if (Starts(left).Take(2).ToArray() is not [var first] || Continues(first, left, right, cut)
            || Starts(right).Take(2).ToArray() is not [var second] || Math.Abs(first.Row - second.Row) > 1)
        {
            return false;
        }

        SheetCell[] names = Names(second, right, 1);
        SheetCell[] earlier = Names(first, left, 2);
        if (IsList(first) && IsList(second))
        {
            return second.Headings![0] is var opening && opening.Cell.Column == cut && Roles.IsLabel(opening.Role)
                && first.Headings!.Any(other => other.Role == opening.Role);
        }

        Heading[] openings = [.. second.Headings?.Where(heading => IsOpening(heading.Role)) ?? []];
        return openings is [{ Role: ColumnRole.Product }, ..] ? IsList(first)
            : Share(names, earlier) && (second.Headings is null || openings is not [] || !names.Any(cell => cell.IsFigure));
    }
}
