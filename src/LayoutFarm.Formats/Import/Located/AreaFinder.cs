using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Finds each table of a mapping on its sheet, where it may since have moved up or down.</summary>
internal static class AreaFinder
{
    /// <summary>In the order of the mapping. What is only skipped need not be there.</summary>
    public static List<TableArea> All(IReadOnlyList<TableMapping> tables, IReadOnlyList<Sheet> sheets)
    {
        var areas = new TableArea?[tables.Count];
        foreach (var onSheet in tables.Index().GroupBy(table => SheetMatch.Find(table.Item, sheets)))
        {
            List<(int Index, CellRange Was, CellRange Is)> placed = [];
            foreach ((int index, TableMapping table) in onSheet.Where(_ => onSheet.Key is not null)
                .OrderBy(table => table.Item.Range?.Top))
            {
                CellRange range = table.Range.GetValueOrDefault();
                int first = placed.Where(above => above.Was.Top < range.Top && above.Was.SharesColumnsWith(range))
                    .Select(above => above.Is.Top + 1).DefaultIfEmpty().Max();
                int? top = TopOf(table, onSheet.Key!, first) ?? (table.Kind == TableKind.Skip ? null : range.Top);
                placed.AddRange(top is { } found ? [(index, range, range.MovedTo(found))] : []);
            }

            CellRange[] ranges = [.. placed.Select(table => table.Is)];
            foreach ((int index, CellRange was, CellRange now) in placed)
            {
                areas[index] = new(was == now ? tables[index] : tables[index] with { Range = now }, onSheet.Key!, ranges);
            }
        }

        return [.. areas.OfType<TableArea>()];
    }

    // Rows that go by their numbers hold a table in its place.
    private static int? TopOf(TableMapping table, Sheet sheet, int first)
    {
        CellRange range = table.Range.GetValueOrDefault();
        string[] headings = [.. table.Columns.Where(column => column.IsNeeded && !TableArea.IsPlace(column.Key))
            .Select(column => Label.Key(column.Key)).Where(key => key != "")];
        bool goesByHeadings = table is { Form: TableForm.List, Headings: > 0 } && headings is not [];
        if (table.Rows.Any(row => TableArea.IsPlace(row.Key)) || !(goesByHeadings || table.Starts.Count > 0))
        {
            return range.Top;
        }

        Sheet part = sheet.OnlyColumns(range.Left, range.Right + 1 ?? int.MaxValue);
        return Sheet.Rows(first, sheet.RowCount).Prepend(range.Top).Where(row => row >= first).Cast<int?>()
            .FirstOrDefault(row => table.Starts.Count > 0 ? Starts(row!.Value) : Heads(row!.Value));

        bool Starts(int row) =>
            table.Starts.Index().All(text => Label.Key(part[row, range.Left + text.Index].Text) == Label.Key(text.Item));

        bool Heads(int row) => !headings.Except(Sheet.Rows(row, row + table.Headings).SelectMany(part.Filled)
            .Select(cell => Label.Key(TableArea.HeadingAt(part, row, table.Headings, cell.Column).Text))).Any();
    }
}
