using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>Recognises a site given as a form: "Width, 60" above "Length, 40", each perhaps followed by its unit.</summary>
internal static class SiteForm
{
    private const int MostLines = 8;

    public static ListTable? At(Sheet sheet, int row, ImportOptions options)
    {
        if (sheet.Filled(row).Take(2).ToArray() is not [{ Value: string } key, var value])
        {
            return null;
        }

        Heading[] headings = [.. Enumerable.Range(row, MostLines)
            .Select(line => Heading.Of(key.InRow(line), options))
            .TakeWhile(heading => heading.Role == Role.Distance
                || (heading.Role is Role.Width or Role.Length or Role.Height or Role.Horizon or Role.ChangeTime
                    && NumberText.IsNumber(value.InRow(heading.Cell.Row))))
            .Select(heading => heading with { Unit = heading.Unit ?? LengthUnit.In(sheet[heading.Cell.Row, value.Column + 1]) })];
        return ListShape.Kinds(headings, rows: 1) is [TableKind.Site, ..]
            ? new ListTable(headings, [value.Column], title: null) { IsForm = true }
            : null;
    }
}
