using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Finding;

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
        side = [.. side.Except(inRows.Select(heading => heading.Cell))];
        SheetCell[] top =
            [.. heads.Where(cell => cell.Column > corner.Column).Except(inColumns.Select(heading => heading.Cell))];

        SheetCell[] unheaded = Unheaded(corner, rows);
        (SheetCell[] totalRows, SheetCell[] totalColumns) = ChartTotals.Find(side, [.. top, .. unheaded.TakeLast(1)], context);
        totalRows = [.. totalRows, .. ChartTotals.OfSizes([.. side.Except(totalRows)], top, inColumns, context)];
        Totals.Note(totalRows, "row", context.Notes);
        Totals.Note(totalColumns, "column", context.Notes);
        side = [.. side.Except(totalRows)];
        top = [.. top.Except(totalColumns)];
        RequireLabels(unheaded.Except(totalColumns), side, hasCarried: inColumns is not []);

        List<FoundTable> tables = side is [] && inRows is not [] ? [] : [new ChartTable(corner, side, top, title)];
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

    private static bool IsSite(Heading heading) => heading.Role == ColumnRole.Skip;

    private static SheetCell[] Unheaded(SheetCell corner, int[] rows) => [.. rows.SelectMany(corner.Sheet.Filled)
        .Where(cell => cell.Column > corner.Column && cell.InRow(corner.Row).IsEmpty && !cell.IsBlank)
        .Select(cell => cell.InRow(corner.Row)).Distinct().OrderBy(cell => cell.Column)];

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
        Heading[] columns = [.. open.Where(heading => heading.IsMeasure || heading.Counts || ListShape.IsProperty(heading.Role)
            || heading.Role is ColumnRole.Fixed or ColumnRole.Name)];
        bool makeList =
            columns is [var first, ..] && ListShape.Kinds([first with { Role = ColumnRole.Id }, .. columns]) is not [];
        return
        [
            .. makeList ? columns : [],
            .. open.Where(heading => Vocabulary.KindsIn(heading.Cell.Text).Contains(TableKind.Site)
                && heading.Role == ColumnRole.Skip && line(heading.Cell).Where(cell => !cell.IsBlank).ToArray()
                    is [{ IsNumber: true }, { IsNumber: true }]),
        ];
    }

    private IEnumerable<ListTable> Lists(SheetCell corner, Heading[] carried, SheetCell[] labels, string? title)
    {
        if (carried.Where(heading => !IsSite(heading)).ToArray() is [_, ..] columns)
        {
            Heading[] headings = CellUnits.Lift([new(corner, ColumnRole.Id), .. columns], labels.LastOrDefault().Row + 1);
            int[] rows = [.. labels.Where(label => !label.IsEmpty).Select(label => label.Row)];
            yield return ListFinder.Settle(new(headings, rows, context, takesUnheaded: false), title);
        }

        foreach (Heading site in carried.Where(IsSite))
        {
            SheetCell[] sides = [.. Sheet.Rows(corner.Row + 1, corner.Sheet.RowCount).Select(site.Cell.InRow)
                .Where(cell => cell.IsNumber).Take(2).Select(cell => cell with { Value = site.Cell.Value })];
            context.Notes.Assume(site.Cell.Place, $"the two numbers of {site.Quoted} are the site's width and length.");
            Heading[] form = [new(sides[0], ColumnRole.Width, site.Unit), new(sides[1], ColumnRole.Length, site.Unit)];
            yield return new ListTable(form, [site.Cell.Column], title: null) { IsForm = true };
        }
    }

    // Numbers under no label mean that the labels have slipped, or that a separator split a number in two.
    private void RequireLabels(IEnumerable<SheetCell> unheaded, SheetCell[] side, bool hasCarried)
    {
        SheetCell[] loose = [.. Wanted(unheaded).SelectMany(head => side.Select(row => head.InRow(row.Row)))
            .Where(cell => !cell.IsBlank).OrderBy(cell => cell.Row)];
        if (loose.FirstOrDefault(cell => cell.IsFigure) is { IsEmpty: false } number && !context.Roster.IsSurvey)
        {
            SheetCell head = unheaded.First(cell => cell.Column == number.Column);
            throw number.Error($"{number.Quoted} has no department above it. "
                + $"If this column is no part of the chart, add --column \"{head.InFlags}=skip\".");
        }

        // Departments in another order than the rows start a list of their own, whose sizes are not those of the rows.
        if (loose.FirstOrDefault(NamesAnother) is { IsEmpty: false } name && hasCarried && !context.Roster.IsSurvey)
        {
            throw name.Error($"{name.Quoted} is in a column with no heading. If a list starts here, head it Department.");
        }

        context.Notes.Skip(loose, "in a column with no heading.");

        bool NamesAnother(SheetCell cell) =>
            context.Roster.IsListed(cell) && Label.Key(cell.Text) != Label.Key(side[0].InRow(cell.Row).Text);
    }
}
