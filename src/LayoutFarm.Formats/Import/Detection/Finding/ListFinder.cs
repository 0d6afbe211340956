using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Recognises lists by their headings, and by what stands below them.</summary>
internal sealed class ListFinder(ScanContext context)
{
    private const int MostColumns = 1_000;

    /// <summary>The headings in this row, if they are a list's.</summary>
    public Heading[]? HeadingsAt(Sheet sheet, int row)
    {
        SheetCell[] cells = [.. sheet.Filled(row).Take(MostColumns + 1)];
        if (cells.Length is 0 or > MostColumns || cells[0].IsNumber)
        {
            return null;
        }

        // Numbers head columns only as the steps of a route.
        Heading[] headings = [.. cells.Select(cell => Heading.Of(cell, context.Options))];
        TableKind[] kinds = cells.Length > 1 || headings[0].Role is ColumnRole.Horizon or ColumnRole.MoveBudget
            ? ListShape.Kinds(headings)
            : [];
        return cells.Any(cell => cell.IsNumber) ? (kinds is [TableKind.Routes] ? headings : null)
            : kinds is not [] ? headings
            : ByNames(headings);
    }

    /// <summary>The same for headings on this row and the next.</summary>
    public Heading[]? TwoRowsAt(Sheet sheet, int row) =>
        sheet.Filled(row).Concat(sheet.Filled(row + 1)).Skip(MostColumns).Any()
        || sheet.Filled(row + 1).Count(cell => !cell.IsNumber && context.Roster.IsListed(cell)) > 1
            ? null
            : TwoRowHeadings.At(sheet, row, context.Options);

    public ListTable Read(Heading[] headings, int end, string? title, bool hasUpperHeadings = false)
    {
        headings = CellUnits.Lift(headings, Sheet.Rows(headings[0].Cell.Row + 1, end));
        Sheet sheet = headings[0].Cell.Sheet;
        int header = headings[0].Cell.Row;
        bool numeric = headings.Any(heading => Roles.IsNumeric(heading.Role) && heading.Role != ColumnRole.Rating);
        end = Footnotes.Start(sheet, header, end, context.Notes, row =>
        {
            SheetCell[] cells = [.. headings.Select(heading => heading.Cell.InRow(row)).Where(cell => !cell.IsEmpty)];
            return cells.Length >= Math.Min(2, headings.Length) && (!numeric || cells.Any(cell => cell.IsFigure));
        });
        int[] rows = SheetTable.RowsBelow(sheet, header, end);
        if (rows is [var first, ..] && numeric && HoldsUnits(headings, first))
        {
            headings = [.. headings.Select(heading =>
                heading with { Unit = heading.Unit ?? Heading.UnitIn(heading.Cell.InRow(first).Text) })];
            rows = rows[1..];
        }

        NameColumns.Note(headings, context);
        ListTable list = Settle(new(headings, rows, context), title);
        list.HasUpperHeadings = hasUpperHeadings;
        return list;
    }

    /// <summary>Lets the names and numbers in a list complete and correct what its headings say.</summary>
    public static ListTable Settle(ListColumns columns, string? title)
    {
        if (columns.Kinds is [TableKind.Vehicles])
        {
            return SettleVehicles(columns, title);
        }

        NameColumns.Find(columns);
        ListTotals.Remove(columns);
        bool hasRooms = false;
        if (columns.Kinds is [TableKind.Departments or TableKind.Properties, ..])
        {
            FindUnits(columns);
            IReadOnlyList<int> rows = columns.Rows;
            columns.Rows = [.. ListColumns.Passing(columns.All, rows, columns.Context.Options)];
            hasRooms = new LabelColumns(columns).Choose();
            columns.Rows = rows;
            CountColumns.Settle(columns);
            FindFixed(columns);
            if (!hasRooms && !columns.Has(ColumnRole.Group)
                && columns.Spare.FirstOrDefault(spare => Vocabulary.SaysGroup(spare.Cell.Text)) is { } group)
            {
                columns.Assign(group, ColumnRole.Group);
            }
        }
        else if (columns.Has(ColumnRole.From) || columns.Has(ColumnRole.Pair)
            || columns.Kinds is [TableKind.Routes or TableKind.Demand])
        {
            AmountColumns.Settle(columns);
        }
        else
        {
            FindUnits(columns);
        }

        return new(columns.Headings, columns.Rows, title) { HasRooms = hasRooms };
    }

    private static ListTable SettleVehicles(ListColumns columns, string? title)
    {
        ListTotals.Remove(columns);
        if (!columns.Has(ColumnRole.Count)
            && columns.All.FirstOrDefault(one => !one.IsStated && Vocabulary.SaysFleetSize(one.Cell.Text)) is { } count)
        {
            columns.Assign(count, ColumnRole.Count);
        }

        return new(columns.Headings, columns.Rows, title);
    }

    private static void FindUnits(ListColumns columns)
    {
        if (columns.All.Any(heading => heading is { IsMeasure: true, Unit: null })
            && columns.Spare.Concat(columns.With(ColumnRole.Amount))
                .FirstOrDefault(heading => columns.Holds(heading, cell => Heading.UnitAlone(cell) is not null)) is { } named)
        {
            columns.Assign(named, ColumnRole.Unit);
        }
    }

    private static void FindFixed(ListColumns columns)
    {
        // The words must go both ways. A column of remarks may say "fixed" too.
        Heading? status = columns.Spare.FirstOrDefault(spare =>
            columns.Filled(spare).Select(YesNo.FixedIn).Distinct().Order().ToArray() is [false, true]);
        if (status is not null && columns.Has(ColumnRole.X) && !columns.Has(ColumnRole.Fixed))
        {
            columns.Assign(status, ColumnRole.Fixed, "this column says which departments are fixed.");
        }
    }

    private static bool HoldsUnits(Heading[] headings, int row) =>
        !headings[0].Cell.Sheet.Filled(row).Any(cell => cell.IsNumber)
        && headings.Any(heading => Roles.IsNumeric(heading.Role) && !heading.Cell.InRow(row).IsBlank)
        && (headings.Any(heading => heading.IsMeasure && Heading.UnitIn(heading.Cell.InRow(row).Text) is not null)
            || headings.All(heading => Roles.IsNumeric(heading.Role) || heading.Role == ColumnRole.Skip
                || Label.Words(heading.Cell.InRow(row).Text) is "" or "unit" or "units"));

    // Words that make no list by themselves may do so with the columns of departments below them.
    private Heading[]? ByNames(Heading[] headings)
    {
        SheetCell first = headings[0].Cell;
        Sheet sheet = first.Sheet;
        int[] rows = [.. Sheet.Rows(first.Row + 1, first.Row + 1 + ListColumns.SampledRows)
            .TakeWhile(row => sheet.Filled(row).Any(ChartTable.IsValue)
                || sheet.Filled(row).Any(cell => YesNo.In(cell) is not null))];
        bool isTitle =
            headings is [var only] && (!only.IsWorded || sheet.Filled(first.Row + 1).FirstOrDefault().Column >= first.Column);
        if (rows is [] || isTitle || headings.Any(heading => !heading.IsWorded && context.Roster.IsListed(heading.Cell)))
        {
            return null;
        }

        var columns = new ListColumns(headings, rows, context with { Notes = new() });
        NameColumns.Find(columns);
        return columns.Kinds is [] ? null : columns.Headings;
    }
}
