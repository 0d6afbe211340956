using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>One half of a chart that says nothing of the pairs: a single mark such as U or x, or the ratings' reasons.</summary>
internal static class ChartFiller
{
    // X is a rating too, and fewer cells than this could all have it by chance.
    private const int LeastCells = 3;

    /// <summary>The cells of that half; none if both halves say something.</summary>
    public static SheetCell[] Find(IReadOnlyList<SheetCell> side, IReadOnlyList<SheetCell> top, bool holdsRatings)
    {
        Dictionary<string, int> ranks = [];
        foreach (SheetCell label in side.Concat(top))
        {
            ranks.TryAdd(Label.Key(label.Text), ranks.Count);
        }

        (SheetCell Label, int Rank)[] columns = [.. top.Select(label => (label, ranks[Label.Key(label.Text)]))];
        IEnumerable<SheetCell> lower = Half(1);
        IEnumerable<SheetCell> upper = Half(-1);
        return IsFiller(lower, upper) ? [.. Filled(lower)] : IsFiller(upper, lower) ? [.. Filled(upper)] : [];

        IEnumerable<SheetCell> Half(int sign) =>
            from row in side
            let rank = ranks[Label.Key(row.Text)]
            from column in columns
            where Math.Sign(rank - column.Rank) == sign
            select row.InColumn(column.Label.Column);

        bool IsFiller(IEnumerable<SheetCell> half, IEnumerable<SheetCell> other) =>
            IsOneMark(half, other, holdsRatings) || GivesReasons(Filled(half), Filled(other));
    }

    private static IEnumerable<SheetCell> Filled(IEnumerable<SheetCell> half) => half.Where(cell => !cell.IsBlank);

    private static bool IsOneMark(IEnumerable<SheetCell> half, IEnumerable<SheetCell> other, bool holdsRatings)
    {
        if (half.FirstOrDefault() is not { IsBlank: false, Value: string or double } first)
        {
            return false;
        }

        string mark = Label.Key(first.Text);
        bool fits = mark switch
        {
            "0" or "u" => holdsRatings,
            "x" => half.Skip(LeastCells - 1).Any() || other.Any(cell => cell.IsNumber),
            _ => mark is "xx" or "xxx" or "na" or "n/a" || !mark.Any(char.IsLetterOrDigit),
        };
        return fits && half.All(cell => Label.Key(cell.Text) == mark) && Filled(other).Any(cell => Label.Key(cell.Text) != mark);
    }

    // Muther's chart has the letter for a pair in one half, and the codes of its reasons in the other.
    private static bool GivesReasons(IEnumerable<SheetCell> half, IEnumerable<SheetCell> other) =>
        other.All(cell => RatingText.Letter(cell) is not null) && other.Any(cell => Label.Key(cell.Text) != "x")
        && half.Any() && half.All(cell => char.IsAsciiDigit(cell.Text[0]));
}
