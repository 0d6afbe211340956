using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>A table with departments down its side and along its top, and a value for each pair: full or triangular.</summary>
/// <param name="corner">Its top left cell.</param>
/// <param name="side">A label in each of its rows.</param>
/// <param name="top">A label in each of its columns.</param>
/// <param name="title">The text that stands alone above it, if any.</param>
internal sealed class ChartTable(SheetCell corner, SheetCell[] side, SheetCell[] top, string? title) : FoundTable(corner, title)
{
    public IReadOnlyList<SheetCell> Side => side;

    public IReadOnlyList<SheetCell> Top => top;

    public ChartLabels Labels { get; init; }

    /// <summary>Whether things go from each column to each row.</summary>
    public bool IsReversed { get; init; }

    /// <summary>Whether it has no labels, so that its rows and columns were numbered for it.</summary>
    public bool IsUnlabelled => Labels == ChartLabels.None;

    /// <summary>Whether the columns are only numbered 1, 2, 3 and so on, beside as many rows that have names.</summary>
    public bool HasNumberedTop => top.Length > 2 && !side.Take(top.Length).Any(label => label.IsNumber)
        && top.Index().All(label => Label.Key(label.Item.Text) == $"{label.Index + 1}");

    public override IEnumerable<SheetCell> Departments =>
        (IsUnlabelled ? [] : HasNumberedTop ? side : side.Concat(top)).Where(label => !label.IsEmpty);

    public override IEnumerable<SheetCell> Values => side.SelectMany(row => top.Select(label => label.InRow(row.Row)));

    public static bool IsValue(SheetCell cell) => cell.IsFigure || RatingText.Letter(cell) is not null;
}
