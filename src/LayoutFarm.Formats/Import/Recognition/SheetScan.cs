using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>The first pass over the sheets: which tables there are and what each one is, with a note on all the rest.</summary>
internal static class SheetScan
{
    // More names would find a misspelt one further on, and slow the error for a huge sheet.
    private const int MostCompared = 1_000;

    private const int MostTables = 1_000;

    public static List<FoundTable> Of(IReadOnlyList<Sheet> sheets, ImportOptions options, ReadingNotes notes)
    {
        var finder = new TableFinder(options, notes);
        List<FoundTable> tables = [];
        List<Sheet> unknown = [];
        HashSet<Sheet> blank = [.. sheets.Where(sheet => !sheet.Cells.Any())];
        foreach (Sheet sheet in sheets.Where(sheet => !blank.Contains(sheet) && IsWanted(sheet, options, notes)))
        {
            UnseenCells.Note(sheet, notes);
            List<FoundTable> found = finder.Find(sheet);
            if (found is [])
            {
                unknown.Add(sheet);
            }
            else if (found.RemoveAll(table => table is ListTable { Rows: [] }) > 0 && found is [])
            {
                blank.Add(sheet);
            }

            tables.AddRange(found);
            if (tables.Count > MostTables)
            {
                throw new InputException(sheet.Place, $"there are more tables than the limit of {Figure.Whole(MostTables)}.");
            }
        }

        Guess([ColumnRole.Name, ColumnRole.Area], TableKind.Departments);
        Guess([ColumnRole.From, ColumnRole.To, ColumnRole.Amount], TableKind.Flows, TableKind.Routes);
        foreach (Sheet sheet in unknown)
        {
            notes.Skip(sheet.Place, $"no table was recognised in what starts with {sheet.Cells.First().Quoted}. "
                + "If it is a list, name its columns with --column HEADING=ROLE.");
        }

        // An export that failed leaves a file with no rows.
        foreach (IGrouping<string, Sheet> file in sheets.GroupBy(sheet => sheet.File).Where(file => file.All(blank.Contains)))
        {
            notes.Skip(file.Key, "it has no rows of data.");
        }

        RequireMatches("--table", "a sheet, file or title", options.Tables.Keys,
            [.. tables.SelectMany(table => table.Names), .. sheets.SelectMany(Names)]);
        RequireMatches("--column", "a heading", options.Columns.Keys,
            sheets.SelectMany(sheet => sheet.Cells).Select(cell => cell.Text));
        TableClassifier.Decide(tables, options, notes);
        return tables;

        void Guess(ColumnRole[] roles, params TableKind[] unless)
        {
            foreach (Sheet sheet in unknown.ToArray().TakeWhile(_ => !tables.Any(table => unless.Contains(table.Possible[0]))))
            {
                if (HeadlessList.List(sheet, roles, options, notes) is { } list)
                {
                    tables.Add(list);
                    unknown.Remove(sheet);
                }
            }
        }
    }

    private static IEnumerable<string> Names(Sheet sheet) => new[] { sheet.Name, Path.GetFileName(sheet.File) }.OfType<string>();

    private static bool IsWanted(Sheet sheet, ImportOptions options, ReadingNotes notes)
    {
        TableKind? stated = Names(sheet).Select(options.KindOf).FirstOrDefault(kind => kind is not null);
        string? why = stated == TableKind.Skip ? "as you asked."
            : stated is null && sheet.Hidden ? $"it is hidden. To read it, add --table \"{sheet.Name}=KIND\"."
            : null;
        if (why is not null)
        {
            notes.Skip(sheet.Place, why);
        }

        return why is null;
    }

    // A flag that matches nothing would leave the user believing that it took effect.
    private static void RequireMatches(string flag, string what, IEnumerable<string> stated, IEnumerable<string> known)
    {
        if (stated.FirstOrDefault(name => !known.Any(other => Label.Key(other) == Label.Key(name))) is { } stray)
        {
            throw new InputException(flag, Suggestion.Unknown(stray, what, known.Take(MostCompared).Distinct()));
        }
    }
}
