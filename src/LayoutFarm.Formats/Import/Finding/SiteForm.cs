using LayoutFarm.Formats.Import.Found;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Finding;

/// <summary>Recognises a site given as a form: "Width, 60" above "Length, 40", each perhaps followed by its unit.</summary>
internal static class SiteForm
{
    private const int MostLines = 8;

    public static ListTable? At(Sheet sheet, int row, ImportOptions options)
    {
        if (sheet.Filled(row).Take(3).ToArray() is not [{ Value: string } key, var value, .. var rest]
            || rest is [{ IsNumber: true }])
        {
            return null;
        }

        Heading[] headings = [.. Enumerable.Range(row, MostLines)
            .Select(line => Heading.Of(key.InRow(line), options))
            .TakeWhile(heading => heading.Role == ColumnRole.Distance
                || (heading.Role is ColumnRole.Width or ColumnRole.Length or ColumnRole.Height
                        or ColumnRole.Horizon or ColumnRole.ChangeTime or ColumnRole.AisleWidth
                    && value.InRow(heading.Cell.Row).IsNumber))
            .Select(heading =>
                heading with { Unit = heading.Unit ?? Heading.UnitIn(sheet[heading.Cell.Row, value.Column + 1]) })];
        return ListShape.Kinds(headings, rows: 1) is [TableKind.Site, ..]
            ? new ListTable(headings, [value.Column], title: null) { IsForm = true }
            : null;
    }
}
