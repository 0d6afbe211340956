using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Tables;

/// <summary>Points out numbers that count otherwise than a look at their sheet suggests: hidden ones, and merged ones.</summary>
internal static class UnseenCells
{
    public static void Note(Sheet sheet, ReadingNotes notes)
    {
        if (sheet.Stored is not { } stored)
        {
            return;
        }

        SheetCell[] inRows = [.. stored.HiddenRows.Where(row => row >= 0).Order().SelectMany(row => Sample(sheet.Filled(row)))];
        notes.Assume(inRows, "in a hidden row, counts like any other. Delete the row to leave it out.");

        SheetCell[] inColumns = stored.HiddenColumns is [] ? [] : [.. InHiddenColumns(sheet, stored)];
        notes.Assume(inColumns, "in a hidden column, counts like any other. Delete the column to leave it out.");

        ILookup<bool, SheetCell> merged = stored.Merges
            .Where(range => sheet[range.Row, range.Column].IsNumber)
            .ToLookup(range => range.LastRow > range.Row, range => sheet[range.Row, range.Column]);
        notes.Assume([.. merged[true]], "merged over several rows, counts in full in each. Unmerge it to share it out.");
        notes.Assume([.. merged[false]], "merged over several columns, counts in the first alone.");
    }

    private static IEnumerable<SheetCell> InHiddenColumns(Sheet sheet, StoredSheet stored) => sheet.Cells
        .Where(cell => cell.IsNumber).DistinctBy(cell => cell.Column)
        .Where(cell => stored.HiddenColumns.Exists(range => range.First <= cell.Column && cell.Column <= range.Last));

    // One cell stands for its row: its first number that is not zero, or else its first cell.
    private static IEnumerable<SheetCell> Sample(IEnumerable<SheetCell> row) =>
        row.OrderByDescending(cell => cell.IsNumber && cell.Text != "0").Take(1);
}
