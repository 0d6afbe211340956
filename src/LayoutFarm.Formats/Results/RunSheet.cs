using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Results;

/// <summary>Finds the table of runs in a file, and settles what its sheet hides, merges or leaves without a heading.</summary>
internal static class RunSheet
{
    public static SheetTable Table(RunTable named, IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        string[] block = named.Block is null ? [] : [named.Block];
        string[] columns = [.. named.Wide ?? [named.Spec.Response], .. named.Factors, .. named.Problem, .. block];
        if (named.Wide is null && !sheets.Any(sheet => sheet.Stored?.HiddenRows.Count > 0))
        {
            return SheetTable.With(columns, sheets, notes);
        }

        // The notes are those of the sheet as it is read in the end.
        SheetTable found = SheetTable.With(columns, sheets, new ReadingNotes());
        Sheet shown = Shown(found, named.Hidden, notes);
        return SheetTable.With(columns, [named.Wide is null ? shown : WithCorner(found, shown)], notes);
    }

    /// <summary>A merged result would count as several runs, or leave another method without one.</summary>
    public static void RequireUnmerged(SheetTable table, SheetCell[] responses)
    {
        foreach (MergedCells merged in table.Sheet.Stored?.Merges ?? [])
        {
            int methods = responses.Count(heading => merged.Column <= heading.Column && heading.Column <= merged.LastColumn);
            SheetCell cell = table.Sheet[merged.Row, merged.Column];
            if (cell.IsNumber && methods * (merged.LastRow - merged.Row + 1) > 1 && table.Rows.Contains(merged.Row))
            {
                throw cell.Error($"{cell.Quoted} is merged over several runs. Unmerge it, and give each run its own value.");
            }
        }
    }

    private static Sheet Shown(SheetTable table, HiddenRows? hiddenRows, ReadingNotes notes)
    {
        Sheet sheet = table.Sheet;
        int[] hidden = [.. table.Rows.Where(row => sheet.Stored?.HiddenRows.Contains(row) == true)];
        if (hidden is [] || hiddenRows == HiddenRows.Keep)
        {
            return sheet;
        }

        SheetCell[] labels = [.. hidden.Select(row => sheet.Filled(row).First())];
        if (hiddenRows is null)
        {
            throw labels[0].Error(
                "this row is hidden. Add --hidden-rows keep if hidden rows count like any other, or --hidden-rows skip if not.");
        }

        notes.Skip(labels, "in a hidden row.");
        return sheet.With(hidden.SelectMany(sheet.Filled).Select(cell => cell with { Value = null }));
    }

    // Papers, R and pandas leave the cell above the names of the rows empty.
    private static Sheet WithCorner(SheetTable table, Sheet sheet)
    {
        SheetCell first = table.Headings[0];
        if (first.Column == 0 || table.Headings.Any(heading => ResultWords.NamesProblems(heading.Text)))
        {
            return sheet;
        }

        SheetCell corner = first.InColumn(first.Column - 1);
        bool names = 2 * table.Below(corner).Count(cell => !RunOutcomes.IsResponse(cell)) > table.Rows.Count;
        return names ? sheet.With([corner with { Value = Factor.Problem }]) : sheet;
    }
}

/// <summary>What becomes of the rows that a workbook hides, as a filter does.</summary>
internal enum HiddenRows
{
    Keep,
    Skip,
}
