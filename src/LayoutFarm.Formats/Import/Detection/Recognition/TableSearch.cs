using LayoutFarm.Formats.Import.Detection.Finding;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>Which tables some sheets seem to have, and what each one is.</summary>
/// <param name="Tables">Those with rows.</param>
/// <param name="Doubts">The parts in no table that may matter, each with its question.</param>
internal sealed record TableSearch(List<FoundTable> Tables, List<Doubt> Doubts)
{
    private const int MostTables = 1_000;

    /// <summary>Scans twice: first for the names of the departments, and then with them.</summary>
    /// <param name="sheets">Those of all the files.</param>
    /// <param name="context">Its roster may hold departments that come from elsewhere, and gains those of the sheets.</param>
    public static TableSearch Of(IReadOnlyList<Sheet> sheets, ScanContext context)
    {
        Sheet[] wanted = SheetChoice.Wanted(sheets, context);
        context.Roster.Enrol(Find(wanted, context with { Roster = Roster.Survey, Notes = new(), RowQuestions = [] }).Tables);
        (List<FoundTable> tables, Leftovers rest, TableClassifier classifier) = Find(wanted, context);
        SheetChoice.NoteEmpty(sheets, tables, context.Notes);
        tables.RemoveAll(table => table is ListTable { Rows: [] });
        classifier.Ask();
        return new(tables,
        [
            .. rest.Account(),
            .. SheetChoice.AccountForHidden(sheets, tables, context,
                sheet => Find([sheet], context with { Notes = new() }).Tables),
        ]);
    }

    private static (List<FoundTable> Tables, Leftovers Leftovers, TableClassifier Classifier) Find(
        Sheet[] sheets, ScanContext context)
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
        var classifier = new TableClassifier([.. tables], context);
        classifier.Decide();
        tables.AddRange(finder.Tables.Except(tables));
        return (tables, rest, classifier);
    }
}

/// <summary>A block of cells, or a whole sheet, that is neither read nor left out until the user says.</summary>
internal sealed record Doubt(Sheet Part, bool IsWholeSheet, string Question);
