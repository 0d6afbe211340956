using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>Enters what no table covers as skipped, so that the mapping is asked only about what a later export adds.</summary>
internal static class SkippedCells
{
    // A sheet with more blocks of stray numbers is asked about again, and is not listed block by block.
    private const int MostBlocks = 100;

    public static Sheet Uncovered(Sheet sheet, IEnumerable<TableArea> areas)
    {
        CellRange[] covered = [.. areas.Where(area => area.Sheet == sheet).Select(area => area.Covered)];
        int first = covered.Where(range => range is { Top: 0, Left: 0, Right: null }).Max(range => range.Bottom + 1) ?? 0;
        return sheet.OnlyRows(first, int.MaxValue)
            .Without((row, column) => Array.Exists(covered, range => range.Contains(row, column)));
    }

    public static IEnumerable<TableMapping> Outside(Sheet sheet, IReadOnlyList<TableArea> areas, Roster roster)
    {
        var skipped = new TableMapping(sheet.FileInFlags, sheet.Name, TableKind.Skip);
        CellRange[] covered = [.. areas.Where(area => area.Sheet == sheet).Select(area => area.Covered)];
        if (covered is [])
        {
            return sheet.Cells.Any(Matters) ? [skipped] : [];
        }

        // No block may reach round a table, or it would seem to end it.
        return Runs(Uncovered(sheet, areas).Cells, cell => cell.Row)
            .SelectMany(rows => rows.GroupBy(cell => covered.Count(range => range.Top <= cell.Row)
                + covered.Count(range => range.Bottom < cell.Row)))
            .SelectMany(band => Runs(band, cell => cell.Column))
            .Where(block => block.Any(Matters)).Take(MostBlocks)
            .Select(block => Anchored(skipped with { Range = CellRange.Around(block) }, sheet));

        bool Matters(SheetCell cell) => cell.IsFigure || roster.Knows(cell);
    }

    /// <summary>The table with its first cells, unless it has headings to be found by, or starts with data.</summary>
    public static TableMapping Anchored(TableMapping table, Sheet sheet)
    {
        bool isFoundByCells = table.IsChart ? table.Labels is ChartLabels.Both or ChartLabels.Top
            : table.Form == TableForm.Across ? table.Headings > 0
            : table.Kind is null or TableKind.Skip;
        if (!isFoundByCells || table.Range is not { } range)
        {
            return table;
        }

        int last = sheet.Filled(range.Top).Select(cell => cell.Column).FirstOrDefault(column => column >= range.Left, -1);
        return table with { Starts = [.. Sheet.Rows(range.Left, last + 1).Select(column => sheet[range.Top, column].Text)] };
    }

    private static IEnumerable<SheetCell[]> Runs(IEnumerable<SheetCell> cells, Func<SheetCell, int> line) =>
        cells.GroupBy(line).OrderBy(alike => alike.Key).Index().GroupBy(one => one.Item.Key - one.Index, one => one.Item)
            .Select(run => run.SelectMany(alike => alike).ToArray());
}
