using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Recognises the site or its facts as a form: "Width, 60" above "Length, 40", perhaps with units.</summary>
internal static class SiteForm
{
    private const int MostLines = 12;

    public static TableStart? At(Sheet sheet, int row, ScanContext context)
    {
        if (sheet.Filled(row).Take(3).ToArray() is not [{ Value: string } key, var value, .. var rest]
            || rest is [{ IsNumber: true }])
        {
            return null;
        }

        Heading[] lines = [.. Enumerable.Range(row, MostLines).Select(line => Heading.Of(key.InRow(line), context.Options))
            .TakeWhile(heading => heading.Role == ColumnRole.Distance || IsNamedFact(heading)
                || (value.InRow(heading.Cell.Row).IsNumber && heading.Role != ColumnRole.Period
                    && (Roles.Of(TableKind.Site).Contains(heading.Role) || IsOtherFact(heading))))];
        if (ListShape.Kinds(lines, rows: 1) is not [TableKind.Site, ..])
        {
            return null;
        }

        Sheet across = sheet.OnlyRows(row, row + lines.Length).Transposed();
        Heading[] headings = [.. lines.Select(heading => heading with
        {
            Cell = heading.Cell.In(across),
            Unit = heading.Unit ?? Heading.UnitIn(sheet[heading.Cell.Row, value.Column + 1].Text),
        })];
        return new(row, (_, _) => [new ListTable(headings, [value.Column], title: null)]) { End = row + lines.Length };

        // Beside another heading, the word heads a column.
        bool IsNamedFact(Heading heading) => heading.Role is ColumnRole.Currency or ColumnRole.Period
            && value.InRow(heading.Cell.Row) is { Value: string, IsNumber: false } name
            && Heading.Of(name, context.Options).Role == ColumnRole.Skip;

        bool IsOtherFact(Heading heading) => heading is { Role: ColumnRole.Skip, Cell.Value: string }
            && !context.Roster.Knows(heading.Cell) && !sheet[heading.Cell.Row, value.Column + 1].IsFigure
            && (heading.Cell.Row > row || !sheet.Filled(row - 1).Skip(1).Any());
    }
}
