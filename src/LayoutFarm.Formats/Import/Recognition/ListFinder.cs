using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Recognises lists by their headings.</summary>
internal sealed class ListFinder(ImportOptions options, ReadingNotes notes)
{
    private const int MostColumns = 1_000;

    public bool IsHeader(Sheet sheet, int row)
    {
        // Numbers head columns only as the steps of a route.
        SheetCell[] cells = [.. sheet.Filled(row)];
        return cells.Length is > 1 and <= MostColumns && !cells[0].IsNumber
            && ListShape.Kinds(cells.Select(cell => Heading.Of(cell, options)), rows: 2) is [var kind, ..]
            && (kind == TableKind.Routes || !cells.Any(cell => cell.IsNumber));
    }

    /// <summary>Whether headings are a table's by themselves, and not just the measures of a list to their left.</summary>
    public bool StandsAlone(Sheet sheet, int header) =>
        sheet.Filled(header).Any(cell => Heading.Of(cell, options).Role
            is ColumnRole.Id or ColumnRole.Department or ColumnRole.Name or ColumnRole.From or ColumnRole.Product)
        || !sheet.Filled(header + 2).Any();

    public ListTable Read(Sheet sheet, int header, int end, string? title)
    {
        Heading[] headings = CellUnits.Lift([.. sheet.Filled(header).Select(cell => Heading.Of(cell, options))], end);
        sheet = headings[0].Cell.Sheet;
        bool numeric = headings.Any(heading => ListShape.IsNumeric(heading.Role) && heading.Role != ColumnRole.Rating);
        end = Footnotes.Start(sheet, header, end, notes, row =>
        {
            SheetCell[] cells = [.. headings.Select(heading => heading.Cell.InRow(row)).Where(cell => !cell.IsEmpty)];
            return cells.Length > 1 && (!numeric || cells.Any(cell => cell.Value is FormulaError || cell.IsNumber));
        });
        var table = new SheetTable(sheet, header, end, notes);
        int[] rows = [.. table.Rows];
        if (rows is [var first, ..] && numeric && HoldsUnits(headings, first))
        {
            headings = [.. headings.Select(heading =>
                heading with { Unit = heading.Unit ?? Heading.UnitIn(heading.Cell.InRow(first)) })];
            rows = rows[1..];
        }

        headings = Complete(headings, rows);
        table.RequireHeadings(headings.Select(heading => heading.Cell), notes);
        return new ListTable(headings, rows, title);
    }

    private static bool HoldsUnits(Heading[] headings, int row) =>
        !headings[0].Cell.Sheet.Filled(row).Any(cell => cell.IsNumber)
        && headings.Any(heading => ListShape.IsNumeric(heading.Role) && !heading.Cell.InRow(row).IsBlank)
        && (headings.Any(heading => heading.IsMeasure && Heading.UnitIn(heading.Cell.InRow(row)) is not null)
            || headings.All(heading => ListShape.IsNumeric(heading.Role) || heading.Role == ColumnRole.Skip
                || Vocabulary.Words(heading.Cell.InRow(row).Text) is "" or "unit" or "units"));

    /// <summary>Finds by its shape the one column that a list needs, when its heading is missing or unknown.</summary>
    private Heading[] Complete(Heading[] headings, int[] rows)
    {
        ColumnRole[] roles = [.. headings.Select(heading => heading.Role)];
        SheetCell[] spare = [.. rows.Take(1).SelectMany(headings[0].Cell.Sheet.Filled)
            .Where(cell => headings.All(heading => heading.Cell.Column != cell.Column
                || (heading.Role == ColumnRole.Skip && options.RoleOf(heading.Cell.Text) is null)))];
        (ColumnRole role, SheetCell[] fitting) = ListShape.Kinds(headings, rows: 2) switch
        {
            [TableKind.Departments, ..] when !roles.Any(ListShape.IsLabel) =>
                (ColumnRole.Name, [.. spare.Take(1)]),
            [TableKind.Flows or TableKind.Routes, ..] when !roles.Any(ListShape.IsAmount) =>
                (ColumnRole.Amount, [.. spare.Where(cell => cell.IsNumber)]),
            _ => (ColumnRole.Skip, Array.Empty<SheetCell>()),
        };
        if (fitting is not [var only])
        {
            return headings;
        }

        SheetCell cell = only.InRow(headings[0].Cell.Row);
        notes.Assume(cell.Place, $"this column holds the {Keyword.Of(role)}s.");
        return [.. headings.Where(heading => heading.Cell != cell).Append(new(cell, role))
            .OrderBy(heading => heading.Cell.Column)];
    }
}
