using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Which sheets are read, and what is said of those that are not.</summary>
internal static class SheetChoice
{
    public static IEnumerable<string> Names(Sheet sheet) =>
        new[] { sheet.InFlags, sheet.Name, Path.GetFileName(sheet.File) }.OfType<string>();

    public static Sheet[] Wanted(IReadOnlyList<Sheet> sheets, ScanContext context)
    {
        List<Sheet> wanted = [];
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Cells.Any()))
        {
            TableKind? stated = Stated(sheet, context.Options);
            if (stated == TableKind.Skip)
            {
                context.Notes.Skip(sheet.Place, "as you asked.");
            }
            else if (stated is not null || !(sheet.Hidden || IsReport(sheet, sheets)))
            {
                wanted.Add(sheet);
            }
        }

        return [.. wanted];
    }

    /// <summary>A hidden sheet is usually an old copy. It is asked about if no other sheet says that kind of thing.</summary>
    public static void AccountForHidden(
        IReadOnlyList<Sheet> sheets, List<FoundTable> tables, ScanContext context, Func<Sheet, List<FoundTable>> find)
    {
        foreach (Sheet sheet in sheets
            .Where(sheet => sheet.Hidden && sheet.Cells.Any() && Stated(sheet, context.Options) is null))
        {
            FoundTable? only = TablesOn(sheet).Find(hidden => hidden.Kind is not (TableKind.Skip or TableKind.Distances)
                && hidden.Departments.Any(context.Roster.Knows) && !tables.Exists(table => table.Kind == hidden.Kind));
            context.Notes.Skip(sheet.Place, only is null ? $"it is hidden. To read it, add --table \"{sheet.Name}=KIND\"."
                : throw new InputException(sheet.Place, "this sheet is hidden, but no other has what it says of the departments. "
                    + $"Add --table \"{sheet.Name}={Keyword.Of(only.Kind)}\" to read it, or --table \"{sheet.Name}=skip\"."));
        }

        // What is wrong on a sheet that is not read stops nothing.
        List<FoundTable> TablesOn(Sheet sheet)
        {
            try
            {
                return find(sheet);
            }
            catch (InputException)
            {
                return [];
            }
        }
    }

    /// <summary>An export that failed leaves a file with no rows.</summary>
    public static void NoteEmpty(IReadOnlyList<Sheet> sheets, List<FoundTable> tables, ReadingNotes notes)
    {
        ILookup<string, FoundTable> onSheet = tables.ToLookup(table => table.Corner.Sheet.Place);
        foreach (IGrouping<string, Sheet> file in sheets.GroupBy(sheet => sheet.File).Where(file => file.All(IsBlank)))
        {
            notes.Skip(file.Key, "it has no rows of data.");
        }

        bool IsBlank(Sheet sheet) => !sheet.Cells.Any()
            || (onSheet.Contains(sheet.Place) && onSheet[sheet.Place].All(table => table is ListTable { Rows: [] }));
    }

    private static TableKind? Stated(Sheet sheet, ImportOptions options) =>
        Names(sheet).Select(options.KindOf).FirstOrDefault(kind => kind is not null);

    // Beside other files, the workbook of a layout gives its positions. Its flows and doors follow from those.
    private static bool IsReport(Sheet sheet, IReadOnlyList<Sheet> sheets) => sheet.Name != LayoutSheets.Positions
        && LayoutSheets.All.Contains(sheet.Name) && sheets.Any(other => other.File != sheet.File)
        && LayoutSheets.AreIn(sheets.Where(other => other.File == sheet.File));
}
