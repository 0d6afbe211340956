using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Detection.Recognition;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Reading;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>Writes down a list that was found. A column whose role is doubtful, or of no use to its kind, is left open.</summary>
internal static class ListProposal
{
    public static TableMapping Outline(ListTable list, TableMapping mapping, ImportOptions options)
    {
        SheetCell first = list.Corner;
        int headings = list.Rows[0] == first.Row ? 0 : list.HasUpperHeadings ? 2 : 1;
        IEnumerable<SheetCell> ends = list.IsCarried ? [] : list.Rows.Select(row => first.Sheet.Filled(row))
            .SelectMany(cells => cells.Take(1).Concat(cells.TakeLast(1)));
        return mapping with
        {
            Range = CellRange.Around([first.InRow(first.Row - (headings == 2 ? 1 : 0)), first.InRow(list.Rows[^1]),
                .. list.Headings.Select(heading => heading.Cell), .. ends]),
            Form = first.Sheet.IsTransposed ? TableForm.Across : TableForm.List,
            Headings = headings,
            Rooms = list.HasRooms,
            Positions = FixesSome(list, options) ? PositionUse.Fixed : PositionUse.Today,
            Parts = list.Kind != TableKind.Obstacles ? default
                : TableShape.Captions(list).Select(PartWords.KindIn).FirstOrDefault(kind => kind is not null) ?? default,
        };
    }

    public static ColumnMapping[] Columns(ListTable list, TableArea area, bool hasDistances, ScanContext context)
    {
        ColumnRole[] read = context.IsLayout ? [.. Roles.Of(list.Kind), ColumnRole.Period] : Roles.Of(list.Kind);
        return [.. list.Headings.Where(heading => area.Columns.Contains(heading.Cell.Column))
            .Select(heading => new ColumnMapping(area.KeyOf(heading.Cell.Column), RoleOf(heading))
            {
                Unit = heading.IsMeasure ? heading.Unit : null,
            })];

        ColumnRole? RoleOf(Heading heading) => heading switch
        {
            _ when list.Kind != TableKind.Skip && !read.Contains(heading.Role) =>
                heading.IsStated || heading.IsRedundant || SaysNothingNew(heading, list) ? ColumnRole.Skip : null,
            { IsStated: false } when IsDoubtful(heading, list, hasDistances) => null,
            { IsCentre: true } => heading.Role == ColumnRole.X ? ColumnRole.CentreX : ColumnRole.CentreY,
            _ => heading.Role,
        };
    }

    // More names, the distances that a layout decides, and an area beside the sides.
    private static bool SaysNothingNew(Heading heading, ListTable list) =>
        Roles.IsLabel(heading.Role) || heading.Role is ColumnRole.Product or ColumnRole.Step or ColumnRole.Distance
        || (heading.IsArea && list.Has(ColumnRole.Width))
        || (list.Has(ColumnRole.From) && heading is { Role: ColumnRole.Skip, Unit: not null });

    private static bool IsDoubtful(Heading heading, ListTable list, bool hasDistances)
    {
        IEnumerable<SheetCell> cells = list.Rows.Select(heading.Cell.InRow).Where(cell => !cell.IsBlank);
        Heading? x = list.Headings.FirstOrDefault(other => other.Role == ColumnRole.X);
        return heading.Role switch
        {
            ColumnRole.Count => cells.Any(cell => cell.Number(DecimalMark.Point) > CountColumns.MostLikely),
            ColumnRole.Clearance => list.Headings.Count(other => other is { Role: ColumnRole.Clearance, IsStated: false }) > 1,
            ColumnRole.Batch => list.Headings.Any(other => Roles.IsAmount(other.Role) && Vocabulary.SaysTrips(other.Cell.Text)),
            ColumnRole.UnitCost => hasDistances && list.Kind != TableKind.UnitCosts && list.Has(ColumnRole.From),
            ColumnRole.Rotation => list.Kind is TableKind.Departments or TableKind.Properties && !YesNo.AreAll(cells)
                && cells.Any(cell => x is null || (x.Cell.InRow(cell.Row).IsBlank && cell.Text is not ("0" or "180"))),
            _ => false,
        };
    }

    // Positions for everything can only be today's: a plant that is all fixed needs no layout.
    private static bool FixesSome(ListTable list, ImportOptions options) => list.Kind == TableKind.Departments
        && list.Headings.FirstOrDefault(heading => heading.Role == ColumnRole.X) is { } x
        && !Vocabulary.KindsIn(x.Cell.Text).Contains(TableKind.Today)
        && ListColumns.Passing(list.Headings, list.Rows, options).Any(row => x.Cell.InRow(row).IsBlank);
}
