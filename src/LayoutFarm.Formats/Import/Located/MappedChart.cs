using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>Makes a chart of the cells that a mapping gives it.</summary>
internal static class MappedChart
{
    public static ChartTable Of(TableArea area, ReadingNotes notes)
    {
        TableMapping mapping = area.Mapping;
        SheetCell corner = area.View[area.Top, area.Left];
        (SheetCell[] side, SheetCell[] top) = mapping.Labels == ChartLabels.Both ? Labelled(area, notes) : Square(area);
        return new(corner, side, top, mapping.Title)
        {
            Kind = mapping.Kind.GetValueOrDefault(),
            Labels = mapping.Labels,
            IsReversed = mapping.Side == FlowEnd.To,
        };
    }

    // Numbers under no label mean that the labels have slipped, or that a separator split a number in two.
    private static (SheetCell[] Side, SheetCell[] Top) Labelled(TableArea area, ReadingNotes notes)
    {
        ILookup<bool, SheetCell> unlabelled = area.Columns.Where(column => column > area.Left && !area.Mapped.ContainsKey(column))
            .Select(area.HeadingAt).ToLookup(label => label.IsEmpty);
        SheetCell[] loose = [.. area.Rows.SelectMany(row => unlabelled[true].Select(head => head.InRow(row)))
            .Where(cell => !cell.IsBlank)];
        if (loose.FirstOrDefault(cell => cell.IsFigure) is { IsEmpty: false } number)
        {
            throw number.Error($"{number.Quoted} has no department above it. "
                + $"If this column is no part of the chart, add --column \"{number.InRow(area.Top).InFlags}=skip\".");
        }

        notes.Skip(loose, "in a column with no heading.");
        return ([.. area.Rows.Select(area.LabelOf)], [.. unlabelled[false]]);
    }

    // A side without labels takes those of the other, or numbers.
    private static (SheetCell[] Side, SheetCell[] Top) Square(TableArea area)
    {
        ChartLabels labels = area.Mapping.Labels;
        int first = area.Left + (labels == ChartLabels.Side ? 1 : 0);
        int[] rows = area.Rows;
        int[] columns = [.. Sheet.Rows(first, Math.Max(area.Columns.LastOrDefault() + 1, first + rows.Length))
            .Where(column => !area.Mapped.ContainsKey(column))];
        if (columns.Length != rows.Length)
        {
            throw area.View[area.Top, area.Left].Error($"this chart has {Figure.Count(rows.Length, "row")} and "
                + $"{Figure.Count(columns.Length, "column")}. Without labels on both sides, it must be square.");
        }

        object?[] names = [.. rows.Select((row, i) => labels switch
        {
            ChartLabels.Side => area.LabelOf(row).Value,
            ChartLabels.Top => area.HeadingAt(columns[i]).Value,
            _ => i + 1.0,
        })];
        return ([.. rows.Select((row, i) => area.View[row, area.Left] with { Value = names[i] })],
            [.. columns.Select((column, i) => area.View[area.Top, column] with { Value = names[i] })]);
    }
}
