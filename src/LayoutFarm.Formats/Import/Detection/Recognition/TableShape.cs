using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Import.Detection.Recognition;

/// <summary>What a table can be by its shape, and the texts that may say which it is.</summary>
internal static class TableShape
{
    // Enough to tell letters from numbers, without reading a huge chart twice.
    private const int SampledCells = 2_000;

    /// <summary>The likeliest first.</summary>
    public static TableKind[] Kinds(FoundTable table) => table is not ListTable list ? OfChart((ChartTable)table)
        : OfList(list) is var kinds && kinds.Contains(TableKind.Departments) ? [.. kinds, TableKind.Elsewhere]
        : kinds;

    /// <summary>The nearest first. A list of one row may be named by that row, as in "Facility, 18, 14".</summary>
    public static IEnumerable<string> Captions(FoundTable table)
    {
        var list = table as ListTable;
        string? subject = list?.Headings.Where(heading => heading.Role == ColumnRole.Department)
            .Select(heading => heading.Cell.Text).FirstOrDefault(text => Vocabulary.KindsIn(text).Any());
        string[] own = list?.Rows is [var only] ? [table.Corner.InRow(only).Text] : [];
        return [subject ?? table.Corner.Text, .. Titles(table), .. own];
    }

    /// <summary>The text above it, and the names of its sheet and its file.</summary>
    public static IEnumerable<string> Titles(FoundTable table) =>
        new[] { table.Title, table.Corner.Sheet.Name, Path.GetFileNameWithoutExtension(table.Corner.Sheet.File) }
            .OfType<string>();

    private static TableKind[] OfList(ListTable list) => ListShape.Kinds(list.Headings, list.Rows.Count) is [_, ..] kinds ? kinds
        : list.IsCarried ? [TableKind.Properties] : [TableKind.Departments];

    private static TableKind[] OfChart(ChartTable chart)
    {
        HashSet<SheetCell> filler = [.. ChartFiller.Find(chart.Side, chart.Top, holdsRatings: false)];
        Dictionary<int, string> top = chart.Top.ToDictionary(label => label.Column, label => Label.Key(label.Text));
        SheetCell[] sample = [.. chart.Side
            .SelectMany(row => row.Sheet.Filled(row.Row)
                .Where(cell => !cell.IsBlank && top.TryGetValue(cell.Column, out string? key) && key != Label.Key(row.Text)))
            .Where(cell => !filler.Contains(cell)).Take(SampledCells)];
        int numbers = sample.Count(cell => cell.IsNumber && cell.Text != "0");
        int letters = sample.Count(cell => RatingText.Letter(cell) is not null);
        return 2 * letters > sample.Count(cell => cell.Text != "0") ? [TableKind.Closeness]
            : numbers + letters > 0 || sample is []
                || sample.Any(cell => cell.Value is FormulaError || char.IsDigit(cell.Text[0]))
                ? [TableKind.Flows, TableKind.Period, TableKind.UnitCosts, TableKind.Closeness, TableKind.Distances,
                    TableKind.Apart, TableKind.Near]
            : [TableKind.Skip];
    }
}
