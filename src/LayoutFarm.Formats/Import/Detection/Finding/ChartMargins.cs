using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Parts a chart from what it carries in rows and columns that are no departments: totals, sizes and the site.</summary>
internal sealed class ChartMargins(ScanContext context)
{
    // A row with no more cells than this may be a footnote, even below the smallest chart.
    private const int FootnoteCells = 3;

    /// <summary>The chart that has this corner, and then the lists that share its rows or columns.</summary>
    public IEnumerable<FoundTable> Read(SheetCell corner, int end, string? title)
    {
        Sheet sheet = corner.Sheet;
        int[] rows = SheetTable.RowsBelow(sheet, corner.Row, EndOf(corner, end));
        SheetCell[] side = Wanted(rows.Select(corner.InRow));
        SheetCell[] heads = Wanted(sheet.Filled(corner.Row).Where(cell => cell.Column != corner.Column));
        Heading[] inColumns = Carried(heads, side, heading => side.Select(row => heading.InRow(row.Row)));
        Heading[] inRows = Carried(side, heads, heading => heads.Select(head => heading.InColumn(head.Column)));
        inColumns = [.. inColumns, .. Remarks(heads, inColumns, side, corner)];
        side = [.. side.Except(inRows.Select(heading => heading.Cell))];
        SheetCell[] top =
            [.. heads.Where(cell => cell.Column > corner.Column).Except(inColumns.Select(heading => heading.Cell))];

        SheetCell[] unheaded = Unheaded(corner, rows);
        (SheetCell[] totalRows, SheetCell[] totalColumns) = ChartTotals.Find(side, [.. top, .. unheaded.TakeLast(1)], context);
        totalRows = [.. totalRows, .. ChartTotals.OfSizes([.. side.Except(totalRows)], top, inColumns, context)];
        Totals.Note(totalRows, "row", context.Notes);
        Totals.Note(totalColumns, "column", context.Notes);
        side = [.. side.Except(totalRows)];
        SheetCell[] loose = Wanted(unheaded.Except(totalColumns));
        top = [.. top.Except(totalColumns)];

        // Numbers under no label stay in the chart, whose reader refuses them.
        SheetCell[] all = [.. top, .. loose.Where(head => side.Any(row => head.InRow(row.Row).IsFigure))];

        List<FoundTable> tables = side is [] && inRows is not [] ? []
            : [new ChartTable(corner, side, all, title) { Question = inColumns is [] ? null : ListBeside(loose, side) }];
        tables.AddRange(Lists(corner, inColumns, side, title));
        if (inRows is not [])
        {
            Sheet across = sheet.Transposed();
            tables.AddRange(
                Lists(corner.In(across), [.. inRows.Select(heading => heading with { Cell = heading.Cell.In(across) })],
                [.. top.Select(label => label.In(across))], title));
        }

        return tables;
    }

    private static bool IsSite(Heading heading) => heading is { Role: ColumnRole.Skip, IsRedundant: true };

    private static SheetCell[] Unheaded(SheetCell corner, int[] rows) => [.. corner.Sheet.FilledColumns().Select(corner.InColumn)
        .Where(head => head.Column > corner.Column && head.IsEmpty && rows.Any(row => !head.InRow(row).IsBlank))];

    private int EndOf(SheetCell corner, int end)
    {
        HashSet<string> top = [.. corner.Sheet.Filled(corner.Row).Where(cell => cell.Column > corner.Column)
            .Where(cell => !Label.IsTotal(cell.Text)).Select(cell => Label.Key(cell.Text))];
        return Footnotes.Start(corner.Sheet, corner.Row, end, context.Notes, row => row <= corner.Row + top.Count
            || top.Contains(Label.Key(corner.InRow(row).Text))
            || corner.Sheet.Filled(row).Count() > Math.Max(FootnoteCells, top.Count - 1)
            || (corner.Sheet.HasFigures(row)
                && (context.Roster.IsListed(corner.InRow(row)) || Heading.Of(corner.InRow(row), context.Options).IsMeasure)));
    }

    private SheetCell[] Wanted(IEnumerable<SheetCell> labels)
    {
        ILookup<bool, SheetCell> unwanted = labels.ToLookup(label =>
            context.Options.RoleOf(label) == ColumnRole.Skip || context.Options.UseOf(label) == RowUse.Skip);
        context.Notes.Skip([.. unwanted[true]], "as you asked.");
        return [.. unwanted[false]];
    }

    // A label on one side only may head a property of the departments, or the two sides of the site.
    private Heading[] Carried(SheetCell[] labels, SheetCell[] otherSide, Func<SheetCell, IEnumerable<SheetCell>> line)
    {
        HashSet<string> others = [.. otherSide.Select(label => Label.Key(label.Text))];
        Heading[] open = [.. labels
            .Where(label => !label.IsEmpty && !label.IsNumber && !others.Contains(Label.Key(label.Text)))
            .Where(label => !context.Roster.IsListed(label))
            .Select(label => Heading.Of(label, context.Options))];
        Heading[] columns = [.. open.Where(heading => heading.IsMeasure || heading.Counts || Roles.IsProperty(heading.Role)
            || heading.Role is ColumnRole.Fixed or ColumnRole.Name)];
        bool makeList =
            columns is [var first, ..] && ListShape.Kinds([first with { Role = ColumnRole.Id }, .. columns]) is not [];
        return
        [
            .. makeList ? columns : [],
            .. open.Where(heading => Vocabulary.KindsIn(heading.Cell.Text).Contains(TableKind.Site)
                && heading.Role == ColumnRole.Skip && line(heading.Cell).Where(cell => !cell.IsBlank).ToArray()
                    is [{ IsNumber: true }, { IsNumber: true }] && !Vocabulary.SaysStorey(heading.Cell.Text))
                .Select(heading => heading with { IsRedundant = true }),
        ];
    }

    private IEnumerable<ListTable> Lists(SheetCell corner, Heading[] carried, SheetCell[] labels, string? title)
    {
        if (carried.Where(heading => !IsSite(heading)).ToArray() is [_, ..] columns)
        {
            int[] rows = [.. labels.Where(label => !label.IsEmpty).Select(label => label.Row)];
            Heading[] headings = CellUnits.Lift([new(corner, ColumnRole.Id), .. columns], rows);
            ListTable list = ListFinder.Settle(new(headings, rows, context, takesUnheaded: false), title);
            list.IsCarried = true;
            yield return list;
        }

        foreach (Heading site in carried.Where(IsSite))
        {
            SheetCell[] sides = [.. Sheet.Rows(corner.Row + 1, corner.Sheet.RowCount).Select(site.Cell.InRow)
                .Where(cell => cell.IsNumber).Take(2).Select(cell => cell with { Value = site.Cell.Value })];
            context.Notes.Assume(site.Cell.Place, $"the two numbers of {site.Quoted} are the site's width and length.");
            Sheet across = corner.Sheet.OnlyRows(sides[0].Row, sides[1].Row + 1)
                .OnlyColumns(site.Cell.Column, site.Cell.Column + 1).Transposed();
            Heading[] form =
                [new(sides[0].In(across), ColumnRole.Width, site.Unit), new(sides[1].In(across), ColumnRole.Length, site.Unit)];
            yield return new ListTable(form, [site.Cell.Column], title: null);
        }
    }

    // Columns of words, storeys, and all before the labels: names, or else something to ask about.
    private IEnumerable<Heading> Remarks(SheetCell[] heads, Heading[] carried, SheetCell[] side, SheetCell corner)
    {
        HashSet<string> labels = [.. side.Select(label => Label.Key(label.Text))];
        bool isNamed = carried.Any(heading => heading.Role == ColumnRole.Name);
        foreach (SheetCell head in heads.Except(carried.Select(heading => heading.Cell))
            .Where(head => !head.IsNumber && !labels.Contains(Label.Key(head.Text)) && !context.Roster.IsListed(head)))
        {
            SheetCell[] cells = [.. side.Select(row => head.InRow(row.Row)).Where(cell => !cell.IsBlank)];
            Heading heading = Heading.Of(head, context.Options);
            bool isWords = cells is not [] && !cells.Any(ChartTable.IsValue) && 2 * cells.Length >= side.Length;
            bool areNames = isWords
                && cells.DistinctBy(cell => cell.Text).Count() == side.Count(label => !Label.IsTotal(label.Text))
                && !cells.Any(cell => labels.Contains(Label.Key(cell.Text)));
            if (areNames && Roles.IsLabel(heading.Role) && !isNamed)
            {
                isNamed = true;
                yield return heading with { Role = ColumnRole.Name };
            }
            else if ((isWords || head.Column < corner.Column || Vocabulary.SaysStorey(head.Text)
                || context.Options.ValuesOf(head) is not []) && !Roles.IsName(heading.Role))
            {
                yield return heading;
            }
        }
    }

    // Departments in another order than the rows start a list of their own, whose sizes are not those of the rows.
    private string? ListBeside(SheetCell[] unheaded, SheetCell[] side) =>
        side.SelectMany(row => unheaded.Select(head => head.InRow(row.Row)).Where(cell => context.Roster.IsListed(cell)
            && Label.Key(cell.Text) != Label.Key(row.Text))).FirstOrDefault() is { IsEmpty: false } name
            ? $"{name.Place}: {name.Quoted} is in a column with no heading. If a list starts here, head it Department."
            : null;
}
