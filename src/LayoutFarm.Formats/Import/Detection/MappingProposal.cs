using LayoutFarm.Formats.Import.Detection.Proposing;
using LayoutFarm.Formats.Import.Detection.Recognition;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection;

/// <summary>
/// The tables of a mapping for some sheets: those that the user's mapping has, as the flags edit them, and those that are found
/// in the rest. What cannot be told is left open, with its question.
/// </summary>
internal static class MappingProposal
{
    /// <param name="sheets">Those of all the files.</param>
    /// <param name="saved">The tables of the user's mapping; null if there is none.</param>
    /// <param name="context">Its roster may hold departments that come from elsewhere.</param>
    public static TableMapping[] Of(IReadOnlyList<Sheet> sheets, IReadOnlyList<TableMapping>? saved, ScanContext context)
    {
        context = context with { IsUnmapped = saved is not null };
        List<TableArea> kept = Kept(SheetMatch.Renamed(saved ?? [], sheets, context.Notes), sheets, context.Options);
        foreach (SheetCell name in kept.Where(area => area.Mapping.Kind != TableKind.Skip).SelectMany(NamesIn))
        {
            context.Roster.List(name.Text);
        }

        var found = TableSearch.Of([.. sheets.Select(sheet => Uncovered(sheet, kept)).OfType<Sheet>()], context);
        StrayFlags.Refuse(context.Options, sheets, found.Tables, kept);

        bool hasDistances = found.Tables.Exists(table => TableClassifier.GivesDistances(table, context.Roster))
            || kept.Exists(area => area.Mapping.Kind == TableKind.Distances);
        List<TableArea> areas = [.. kept, .. new TableProposal(found, kept, hasDistances, context).Areas(sheets)];
        areas = [.. areas.Select(area => FlagEdits.Apply(FlagEdits.SkippedIfOpen(area, context), context.Options))];
        StrayFlags.RefuseFilters(context.Options, areas);
        return
        [
            .. areas.Select(area => area.Mapping.Kind is null or TableKind.Skip ? area.Mapping : area.Mapping with
            {
                Columns = new ColumnQuestions(area, areas, hasDistances, context).Settle(),
                Rows = RowQuestions.Settle(area),
            }),
            .. sheets.SelectMany(sheet => SkippedCells.Outside(sheet, areas, context.Roster)),
        ];
    }

    // One that is still in question is looked for afresh, and so is a skipped range that a flag now wants read.
    private static List<TableArea> Kept(TableMapping[] saved, IReadOnlyList<Sheet> sheets, ImportOptions options)
    {
        List<TableArea> areas = AreaFinder.All(saved, sheets);
        return
        [
            .. from area in areas
               let stated = FlagEdits.KindOf(area, areas, options)
               let isDescribed = area.Mapping.IsChart || area.Mapping.Columns.Count > 0
               where stated is null ? area.Mapping.Kind is not null : stated == TableKind.Skip || isDescribed
               select stated is { } kind ? area.With(FlagEdits.As(area.Mapping, kind)) : area,
        ];
    }

    private static IEnumerable<SheetCell> NamesIn(TableArea area) => area.Mapping.IsChart
        ? area.Mapping.Labels is ChartLabels.Both or ChartLabels.Side ? area.Rows.Select(area.LabelOf) : []
        : area.Mapped.Where(column => column.Value.Role is { } role && (Roles.IsLabel(role) || Roles.IsEnd(role)))
            .SelectMany(column => area.Rows.Select(row => area.View[row, column.Key])).Where(cell => !cell.IsBlank);

    private static Sheet? Uncovered(Sheet sheet, List<TableArea> areas) => !areas.Exists(area => area.Sheet == sheet) ? sheet
        : SkippedCells.Uncovered(sheet, areas) is var rest && rest.Cells.Any() ? rest
        : null;
}
