using LayoutFarm.Formats.Parsing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Tables;

/// <summary>A row of headings and the rows of data below it, without empty rows, repeated headings and totals.</summary>
internal sealed class SheetTable
{
    private const int MostTitleRows = 1_000;

    /// <param name="sheet">The sheet.</param>
    /// <param name="header">The row of the headings.</param>
    /// <param name="end">The first row past the table.</param>
    /// <param name="notes">Where to report the totals.</param>
    public SheetTable(Sheet sheet, int header, int end, ReadingNotes notes)
    {
        Sheet = sheet;
        Headings = [.. sheet.Filled(header)];
        int[] rows = RowsBelow(sheet, header, end);

        // A word like "sum" in several full rows is data, such as a method's name.
        SheetCell[] totals = [.. rows
            .Select(row => sheet.Filled(row).FirstOrDefault(cell => !cell.IsNumber))
            .Where(label => Label.IsTotal(label.Text))
            .GroupBy(label => label.Text)
            .SelectMany(alike => alike.Where(label => alike.Count() == 1 || sheet.Filled(label.Row).Count() < Headings.Count))];
        Rows = rows;
        Skip(totals, "a row of totals.", notes);
    }

    public Sheet Sheet { get; }

    public IReadOnlyList<SheetCell> Headings { get; }

    /// <summary>The sheet's rows that hold data.</summary>
    public IReadOnlyList<int> Rows { get; private set; }

    /// <summary>
    /// The first table, on any sheet and below any titles, that has all of these columns. Failing that, the likeliest
    /// one, so that <see cref="Heading"/> can say which column it lacks.
    /// </summary>
    public static SheetTable With(IReadOnlyList<string> columns, IReadOnlyList<Sheet> sheets, ReadingNotes notes)
    {
        HashSet<string> keys = [.. columns.Select(Label.Key)];
        (Sheet? sheet, int header, _) = sheets
            .SelectMany(sheet => Enumerable.Range(0, Math.Min(sheet.RowCount, MostTitleRows)).Select(row => (sheet, row,
                Words: sheet.Filled(row).Where(cell => !cell.IsNumber)
                    .Select(cell => Label.Key(cell.Text)).ToArray())))
            .Where(line => line.Words.Length > 0)
            .OrderByDescending(line => keys.Count(line.Words.Contains))
            .ThenByDescending(line => keys.Count > 0 && keys.IsSubsetOf(line.Words) ? 0 : line.Words.Length)
            .FirstOrDefault();
        var table = new SheetTable(sheet ?? throw new InputException(sheets[0].File, "it has no row of column names."),
            header, sheet.RowCount, notes);
        RequireHeadings(table.Headings, table.Rows, notes);
        UnseenCells.Note(sheet, notes);
        return table;
    }

    /// <summary>The rows between the headings and the end, other than empty ones and those that repeat the headings.</summary>
    public static int[] RowsBelow(Sheet sheet, int header, int end)
    {
        string[] headings = [.. sheet.Filled(header).Select(heading => heading.Text)];
        return [.. Sheet.Rows(header + 1, end)
            .Where(row => sheet.Filled(row).Any(cell => !cell.IsBlank))
            .Where(row => !sheet.Filled(row).Select(cell => cell.Text).SequenceEqual(headings))];
    }

    /// <summary>The heading with this name, whatever its letter case and spaces.</summary>
    public SheetCell Heading(string name)
    {
        SheetCell[] exact = [.. Headings.Where(heading => Label.Composed(heading.Text) == Label.Composed(name))];
        return (exact is [] ? [.. Headings.Where(heading => Label.Key(heading.Text) == Label.Key(name))] : exact) switch
        {
            [var only] => only,
            [_, var second, ..] => throw second.Error($"there are two columns named {second.Quoted}. Rename one."),
            [] => throw new InputException(Sheet.Place, Suggestion.Unknown(name, "a column", Headings.Select(cell => cell.Text))),
        };
    }

    /// <summary>The first heading that is one of these words, which are written as <see cref="Label.Word"/> gives them.</summary>
    public SheetCell? FindHeading(params IReadOnlyCollection<string> words) =>
        Headings.Cast<SheetCell?>().FirstOrDefault(heading => words.Contains(Label.Word(heading!.Value.Text)));

    /// <summary>Leaves out more rows, with a note.</summary>
    public void Skip(IReadOnlyList<SheetCell> labels, string why, ReadingNotes notes)
    {
        notes.Skip(labels, why);
        Rows = [.. Rows.Except(labels.Select(label => label.Row))];
    }

    /// <summary>The cells below a heading, one for each of <see cref="Rows"/>.</summary>
    public IEnumerable<SheetCell> Below(SheetCell heading) => Rows.Select(heading.InRow);

    /// <summary>In a text file, a value past the last heading shows that a separator split a number or a name in two.</summary>
    public static void RequireHeadings(IReadOnlyList<SheetCell> headings, IEnumerable<int> rows, ReadingNotes notes)
    {
        Sheet sheet = headings[0].Sheet;
        HashSet<int> headed = [.. headings.Select(heading => heading.Column)];
        SheetCell[] loose = [.. rows.SelectMany(sheet.Filled).Where(cell => !headed.Contains(cell.Column))];
        int last = headed.Max();
        if (sheet.Separator is not null && loose.FirstOrDefault(cell => cell.Column > last) is { IsEmpty: false } extra)
        {
            throw extra.Error(
                $"{extra.Quoted} stands past the last heading. Put quotes around a value that holds the separator.");
        }

        notes.Skip(loose, "in a column with no heading.");
    }
}
