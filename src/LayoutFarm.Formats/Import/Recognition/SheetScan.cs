using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Finding;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Which tables the sheets have and what each one is, with a note or a question on all the rest.</summary>
internal static class SheetScan
{
    private const int MostTables = 1_000;

    /// <summary>Scans twice: first for the names of the departments, and then with them.</summary>
    /// <param name="sheets">Those of all the files.</param>
    /// <param name="context">Its roster may hold departments that come from elsewhere, and gains those of the sheets.</param>
    public static List<FoundTable> Of(IReadOnlyList<Sheet> sheets, ScanContext context)
    {
        Sheet[] wanted = SheetChoice.Wanted(sheets, context);
        (List<FoundTable> surveyed, _) = Find(wanted, new(context.Options, Roster.Survey, new()));
        Enrol(surveyed, context.Roster);

        (List<FoundTable> tables, Leftovers rest) = Find(wanted, context);
        SheetChoice.NoteEmpty(sheets, tables, context.Notes);
        tables.RemoveAll(table => table is ListTable { Rows: [] });
        rest.Account();
        SheetChoice.AccountForHidden(sheets, tables, context, sheet => Find([sheet], context with { Notes = new() }).Tables);
        StrayFlags.Refuse(context.Options, sheets, tables);
        TableClassifier.Confirm(tables, context);
        foreach (Sheet sheet in wanted.Where(sheet => tables.Exists(table => table.Corner.Sheet.Place == sheet.Place)))
        {
            UnseenCells.Note(sheet, context.Notes);
        }

        return tables;
    }

    private static (List<FoundTable> Tables, Leftovers Leftovers) Find(Sheet[] sheets, ScanContext context)
    {
        var finder = new TableFinder(context);
        foreach (Sheet sheet in sheets)
        {
            finder.Search(sheet);
            if (finder.Tables.Count > MostTables)
            {
                throw new InputException(sheet.Place, $"there are more tables than the limit of {Figure.Whole(MostTables)}.");
            }
        }

        List<FoundTable> tables = [.. finder.Tables.Where(table => table is not ListTable { Rows: [] })];
        var rest = new Leftovers(tables, finder.Leftovers, context);
        rest.Guess();
        TableClassifier.Decide(tables, context);
        tables.AddRange(finder.Tables.Except(tables));
        return (tables, rest);
    }

    private static void Enrol(List<FoundTable> tables, Roster roster)
    {
        foreach (FoundTable table in tables.Where(table => table.Kind
            is not (TableKind.Skip or TableKind.Site or TableKind.Obstacles or TableKind.Distances)))
        {
            Action<string> enter = table.Kind == TableKind.Departments ? roster.List : roster.Mention;
            foreach (SheetCell name in table.Departments)
            {
                enter(name.Text);
            }

            if (table is ChartTable { IsUnlabelled: true } chart)
            {
                roster.ChartSizes.Add(chart.Side.Count);
            }
            else if (table is ListTable { Kind: TableKind.Routes } routes)
            {
                roster.MentionRoutes(routes.All(ColumnRole.Route).SelectMany(route => routes.Rows.Select(route.Cell.InRow)));
            }
        }
    }
}
