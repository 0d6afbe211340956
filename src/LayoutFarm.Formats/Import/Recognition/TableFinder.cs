using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Finds the tables on a sheet, whether it has one or several, above or beside each other.</summary>
internal sealed class TableFinder(ImportOptions options, ReadingNotes notes)
{
    // How far a table may start from the top of its sheet, and how many may stand side by side.
    private const int MostTitleRows = 200;
    private const int MostAbreast = 16;

    private readonly ListFinder _lists = new(options, notes);

    public List<FoundTable> Find(Sheet sheet) => [.. SideBySide(sheet).SelectMany(Stacked)];

    /// <summary>Splits the sheet at each empty column that has a table of its own on either side.</summary>
    private List<Sheet> SideBySide(Sheet sheet)
    {
        SortedSet<int> used = [.. sheet.Cells.Select(cell => cell.Column).Distinct()];
        List<Sheet> parts = [];
        int first = 0;
        IEnumerable<int> gaps = used.Select(column => column + 1).Where(next => next < used.Max && !used.Contains(next));
        foreach (int gap in gaps.Take(MostAbreast))
        {
            Sheet left = sheet.OnlyColumns(first, gap);
            if (Starts(left).Any() && Starts(sheet.OnlyColumns(gap, int.MaxValue)).Any(start => start.StandsAlone))
            {
                parts.Add(left);
                first = gap;
            }
        }

        return [.. parts, first == 0 ? sheet : sheet.OnlyColumns(first, int.MaxValue)];
    }

    private IEnumerable<FoundTable> Stacked(Sheet sheet)
    {
        Start[] starts = [.. Starts(sheet)];
        int done = 0;
        foreach ((int i, Start start) in starts.Index())
        {
            int top = Math.Max(done, TitleRow(sheet, start.Row) ?? start.Row);
            string? title = top < start.Row ? sheet.Filled(top).FirstOrDefault().Text : null;
            notes.Skip([.. Enumerable.Range(done, top - done).SelectMany(sheet.Filled)], "above the table.");
            done = start.Form is { } form ? start.Row + form.Headings.Count
                : i + 1 == starts.Length ? sheet.RowCount
                : Math.Max(start.Row + 1, TitleRow(sheet, starts[i + 1].Row) ?? starts[i + 1].Row);
            if (start.Corner is not { } corner)
            {
                yield return start.Form ?? _lists.Read(sheet, start.Row, done, title);
                continue;
            }

            var chart = new ChartTable(corner, done, title, options, notes);
            yield return chart;
            if (chart.Sizes is { } sizes)
            {
                yield return sizes;
            }
        }

        int rest = starts is [] ? 0 : sheet.RowCount - done;
        notes.Skip([.. Enumerable.Range(done, rest).SelectMany(sheet.Filled)], "below the table.");
    }

    /// <summary>Inside a table, the next one can start only after an empty row or a title.</summary>
    private IEnumerable<Start> Starts(Sheet sheet)
    {
        int? header = null;
        for (int row = 0, passed = 0; row < sheet.RowCount && passed < MostTitleRows; row++)
        {
            if (Count(sheet, row) < 2 || (header is not null && Count(sheet, row - 1) > 1))
            {
                continue;
            }

            if (SiteForm.At(sheet, row, options) is { } form)
            {
                yield return new(row, StandsAlone: true, Form: form);
                header = null;
                row += form.Headings.Count - 1;
            }
            else if (ChartFinder.CornerAt(sheet, row, header is not null, options) is { } corner)
            {
                header = row;
                yield return new(row, StandsAlone: true, corner);
            }
            else if (_lists.IsHeader(sheet, row) && !(header is { } open && Repeats(sheet, open, row)))
            {
                header = row;
                yield return new(row, _lists.StandsAlone(sheet, row));
            }
            else
            {
                passed += header is null ? 1 : 0;
            }
        }
    }

    // A list's headings again, as at the top of each printed page. Under a title, they start a table of their own.
    private static bool Repeats(Sheet sheet, int header, int row) =>
        TitleRow(sheet, row) is null
        && sheet.Filled(header).Select(cell => cell.Text).SequenceEqual(sheet.Filled(row).Select(cell => cell.Text));

    /// <summary>The row of the lone text above a header. It follows an empty row, or it might be a table's last entry.</summary>
    private static int? TitleRow(Sheet sheet, int header)
    {
        int row = header - (header > 1 && Count(sheet, header - 1) == 0 ? 2 : 1);
        return row >= 0 && Count(sheet, row) == 1 && (row == 0 || Count(sheet, row - 1) < 2) ? row : null;
    }

    private static int Count(Sheet sheet, int row) => sheet.Filled(row).Take(2).Count();

    /// <param name="Row">The row of the headings.</param>
    /// <param name="StandsAlone">Whether the table needs no column to its left.</param>
    /// <param name="Corner">The corner, if the table is a chart.</param>
    /// <param name="Form">The whole table, if it is a form.</param>
    private sealed record Start(int Row, bool StandsAlone, SheetCell? Corner = null, ListTable? Form = null);
}
