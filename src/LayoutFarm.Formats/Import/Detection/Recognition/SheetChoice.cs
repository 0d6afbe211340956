using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>Which sheets are read, and what is said of those that are not.</summary>
internal static class SheetChoice
{
    public static IEnumerable<string> Names(Sheet sheet) =>
        new[] { sheet.InFlags, sheet.Name, sheet.FileInFlags }.OfType<string>();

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
    public static IEnumerable<Doubt> AccountForHidden(
        IReadOnlyList<Sheet> sheets, List<FoundTable> tables, ScanContext context, Func<Sheet, List<FoundTable>> find)
    {
        foreach (Sheet sheet in sheets
            .Where(sheet => sheet.Hidden && sheet.Cells.Any() && Stated(sheet, context.Options) is null))
        {
            FoundTable? only = find(sheet).Find(hidden => hidden.Kind is not (TableKind.Skip or TableKind.Distances)
                && hidden.Departments.Any(context.Roster.Knows) && !tables.Exists(table => table.Kind == hidden.Kind));
            string flag = $"--table \"{sheet.ShortestInFlags}";
            if (only is null)
            {
                context.Notes.Skip(sheet.Place, $"it is hidden. To read it, add {flag}=KIND\".");
                continue;
            }

            yield return new(sheet, IsWholeSheet: true, $"{sheet.Place}: this sheet is hidden, but no other has what it says of "
                + $"the departments. Add {flag}={Keyword.Of(only.Kind)}\" to read it, or {flag}=skip\".");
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
