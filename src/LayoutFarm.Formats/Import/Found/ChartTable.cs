using LayoutFarm.Formats.Import.Evidence;
using LayoutFarm.Formats.Import.Headings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Import.Found;

/// <summary>A table with departments down its side and along its top, and a value for each pair: full or triangular.</summary>
/// <param name="corner">Its top left cell.</param>
/// <param name="side">A label in each of its rows.</param>
/// <param name="top">A label in each of its columns.</param>
/// <param name="title">The text that stands alone above it, if any.</param>
internal sealed class ChartTable(SheetCell corner, SheetCell[] side, SheetCell[] top, string? title) : FoundTable(corner, title)
{
    // Enough to tell letters from numbers, without reading a huge chart twice.
    private const int SampledCells = 10_000;

    public IReadOnlyList<SheetCell> Side => side;

    public IReadOnlyList<SheetCell> Top => top;

    /// <summary>Whether it has no labels, so that its rows and columns were numbered for it.</summary>
    public bool IsUnlabelled { get; init; }

    /// <summary>Whether the columns are only numbered 1, 2, 3 and so on, beside as many rows that have names.</summary>
    public bool HasNumberedTop => top.Length > 2 && !side.Take(top.Length).Any(label => label.IsNumber)
        && top.Index().All(label => Label.Key(label.Item.Text) == $"{label.Index + 1}");

    public override IEnumerable<SheetCell> Departments =>
        (IsUnlabelled ? [] : HasNumberedTop ? side : side.Concat(top)).Where(label => !label.IsEmpty);

    public override IEnumerable<SheetCell> Values => side.SelectMany(row => top.Select(label => label.InRow(row.Row)));

    public override IReadOnlyList<TableKind> Possible => field ??= Classify();

    public static bool IsValue(SheetCell cell) => cell.IsFigure || RatingText.Letter(cell) is not null;

    private TableKind[] Classify()
    {
        HashSet<SheetCell> filler = [.. ChartFiller.Find(side, top, holdsRatings: false)];
        SheetCell[] sample = [.. side
            .SelectMany(row => top.Where(label => Label.Key(label.Text) != Label.Key(row.Text))
                .Select(label => label.InRow(row.Row)))
            .Where(cell => !cell.IsBlank && !filler.Contains(cell)).Take(SampledCells)];
        int numbers = sample.Count(cell => cell.IsNumber && cell.Text != "0");
        int letters = sample.Count(cell => RatingText.Letter(cell) is not null);
        return 2 * letters > sample.Count(cell => cell.Text != "0") ? [TableKind.Closeness]
            : numbers + letters > 0 || sample is []
                || sample.Any(cell => cell.Value is FormulaError || char.IsDigit(cell.Text[0]))
                ? [TableKind.Flows, TableKind.Period, TableKind.UnitCosts, TableKind.Closeness, TableKind.Distances,
                    TableKind.Apart]
            : [TableKind.Skip];
    }
}
