using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads closeness ratings, letters or numbers, from a relationship chart or from a list of pairs.</summary>
internal static class ClosenessReader
{
    /// <summary>Reads one table. Where there are several, each is a chart of its own with the given name.</summary>
    public static string Read(FoundTable table, string? chart, ProblemDraft draft)
    {
        NumberReader numbers = draft.NumbersOf(table);
        Dictionary<(string, string), (SheetCell Cell, Rating Rating)> seen = [];
        foreach (var (a, b, cell) in draft.PairsOf(table, ColumnRole.Rating).Where(pair => pair.From != pair.To))
        {
            Rating rating = RatingText.Letter(cell) is { } letter ? Rating.OfLetter(letter)
                : cell.IsNumber ? Rating.OfNumber(numbers.Read(cell))
                : throw cell.Error($"{cell.Quoted} is not a rating. Use A, E, I, O, U, X or a number.");
            (string first, string second) = draft.Names.Rank(a) < draft.Names.Rank(b) ? (a, b) : (b, a);
            if (seen.TryAdd((first, second), (cell, rating)))
            {
                draft.Trace($"closeness[{draft.Closeness.Count}]", cell.Place);
                draft.Closeness.AddRange(
                    from one in draft.Each(first)
                    from other in draft.Each(second)
                    select new Closeness(one, other, rating) { Chart = chart });
            }
            else if (seen[(first, second)] is var other && other.Rating != rating)
            {
                throw cell.Error($"\"{a}\" and \"{b}\" are rated {cell.Text} here, but {other.Cell.Text} in "
                    + $"{cell.Sheet.Address(other.Cell.Row, other.Cell.Column)}. A rating holds for both directions.");
            }
        }

        return $"closeness ratings for {Figure.Count(seen.Keys.Count(IsLaidOut), "pair")}";

        bool IsLaidOut((string A, string B) pair) => !draft.LeftOut.Contains(pair.A) && !draft.LeftOut.Contains(pair.B);
    }
}
