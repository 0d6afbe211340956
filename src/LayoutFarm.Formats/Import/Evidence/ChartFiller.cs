using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Evidence;

/// <summary>One half of a chart that is filled with a single mark, such as U or x, only to show that it is not used.</summary>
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
        return IsFiller(Half(1), Half(-1)) ? [.. Half(1)] : IsFiller(Half(-1), Half(1)) ? [.. Half(-1)] : [];

        IEnumerable<SheetCell> Half(int sign) =>
            from row in side
            let rank = ranks[Label.Key(row.Text)]
            from column in columns
            where Math.Sign(rank - column.Rank) == sign
            select row.InColumn(column.Label.Column);

        bool IsFiller(IEnumerable<SheetCell> half, IEnumerable<SheetCell> other)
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
            return fits && half.All(cell => Label.Key(cell.Text) == mark)
                && other.Any(cell => !cell.IsBlank && Label.Key(cell.Text) != mark);
        }
    }
}
