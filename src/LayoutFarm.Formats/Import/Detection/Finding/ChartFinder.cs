using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Detection.Finding;

/// <summary>Recognises a chart by its shape: the same labels run along its top and down its side.</summary>
internal static class ChartFinder
{
    // The rows in which the labels down the side are looked for. More pass over more blank lines, and meet more stray text.
    private const int SampledRows = 3;

    // A chart may have a side title, and a number as well as a name for each row.
    private const int MostLabelColumns = 3;

    /// <summary>The corner of the chart whose top labels stand in this row, if there is one.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="row">The row to try.</param>
    /// <param name="insideTable">Whether the row could just as well be data of a table above.</param>
    /// <param name="options">What the user said of headings.</param>
    public static SheetCell? CornerAt(Sheet sheet, int row, bool insideTable, ImportOptions options)
    {
        int width = sheet.Filled(row).Count();
        int[] below = [.. Sheet.Rows(row + 1, Math.Min(row + 2 * width + 3, sheet.RowCount))];
        SheetCell[] corners = [.. below.Take(SampledRows).SelectMany(line => sheet.Filled(line).Take(MostLabelColumns))
            .Select(cell => cell.Column).Distinct().Order().Take(MostLabelColumns).Select(column => sheet[row, column])
            .TakeWhile(corner => !corner.IsNumber && Heading.Of(corner, options).Role != ColumnRole.Product)
            .Where(corner => !insideTable || LooksLikeCorner(corner))];
        return corners.Cast<SheetCell?>().FirstOrDefault(corner => LabelsRepeat(corner!.Value, below, insideTable))
            ?? corners.Cast<SheetCell?>().FirstOrDefault(corner => IsNumbered(corner!.Value, below));
    }

    /// <summary>
    /// The corner of a chart that starts in the midst of other rows. Nothing sets it apart from them but that its labels go on
    /// down the side in the same order.
    /// </summary>
    public static SheetCell? MirroredAt(Sheet sheet, int row) => sheet.Filled(row + 1).Take(MostLabelColumns)
        .Select(label => label.InRow(row))
        .TakeWhile(corner => sheet.Filled(row).FirstOrDefault().Column >= corner.Column)
        .Where(corner => !corner.IsNumber && corner.InColumn(corner.Column + 1) is { IsBlank: false } first
            && Label.Key(first.Text) == Label.Key(corner.InRow(row + 1).Text) && Mirrors(corner))
        .Cast<SheetCell?>().FirstOrDefault();

    private static bool Mirrors(SheetCell corner)
    {
        SheetCell[] top = Top(corner);
        int alike = top.Index()
            .TakeWhile(label => Label.Key(label.Item.Text) == Label.Key(corner.InRow(corner.Row + 1 + label.Index).Text)).Count();
        return alike > 1 && top.Take(alike).DistinctBy(label => label.Text).Count() == alike
            && Sheet.Rows(corner.Row + 1, corner.Row + 1 + alike).All(line => top.Take(alike).Select(label => label.InRow(line))
                .All(cell => cell.IsBlank || cell.IsFigure || RatingText.Letter(cell) is not null));
    }

    private static SheetCell[] Top(SheetCell corner) =>
        [.. corner.Sheet.Filled(corner.Row).Where(cell => cell.Column > corner.Column && !Label.IsTotal(cell.Text))];

    /// <summary>Whether the columns are only numbered 1, 2, 3 and so on, beside at least as many rows that have names.</summary>
    private static bool IsNumbered(SheetCell corner, IEnumerable<int> rows) =>
        Top(corner) is { Length: > 2 } top
        && top.Index().All(label => Label.Key(label.Item.Text) == $"{label.Index + 1}")
        && Side(corner, rows).TakeWhile(label => !label.IsNumber).Count() >= top.Length;

    private static IEnumerable<SheetCell> Side(SheetCell corner, IEnumerable<int> rows) =>
        rows.Select(corner.InRow).Where(cell => !cell.IsEmpty);

    private static bool LooksLikeCorner(SheetCell corner) =>
        corner.IsEmpty || Label.Words(corner.Text).Split(' ').Any(word =>
            word is "from" or "to" || Vocabulary.RoleOf(word) is ColumnRole.Department or ColumnRole.Amount);

    private static bool LabelsRepeat(SheetCell corner, int[] below, bool insideTable)
    {
        string[] top = [.. Top(corner).Select(cell => Label.Key(cell.Text))];
        string[] side = [.. Side(corner, below).Take(top.Length + 1).Select(cell => Label.Key(cell.Text))];
        int shared = top.Intersect(side).Count();
        return (shared > 1 && 2 * shared >= Math.Min(top.Length, side.Length))
            || (shared > 0 && top.Length > 1 && !insideTable && LooksLikeCorner(corner));
    }
}
