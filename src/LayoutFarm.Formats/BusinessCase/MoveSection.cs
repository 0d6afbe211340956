using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>Every move with its price, and their sum against the budget.</summary>
internal static class MoveSection
{
    public static string? Of(Headline headline)
    {
        Statement statement = headline.Statement;
        Problem problem = headline.Appraisal.Problem;
        if (statement.Moves.Count == 0)
        {
            return null;
        }

        string[] titles = problem.Titles();
        string place = $"size at (x, y), in {headline.Units.Length}";

        // Three digits of the site's long side: a smaller shift is no move.
        int decimals = Math.Clamp(2 - (int)Math.Floor(Math.Log10(problem.Site.LongSide)), 0, 15);
        List<TableRow> rows =
        [
            .. statement.Moves.OrderBy(one => (one.Move.Period, -one.Price)).Select(one => new TableRow(
                titles[one.Move.Department] + (headline.Appraisal.IsPlan ? $", for period {one.Move.Period + 1}" : ""),
                Place(one.Move.From), Place(one.Move.To), Price(one.Price))),
            new("All moves", "", "", Price(statement.MoveCost)) { IsTotal = true },
        ];
        if (problem.MoveBudget is { } given && statement.Money(given) is var budget)
        {
            rows.Add(new("Budget", "", "", Price(budget)));
            rows.Add(new("Left of the budget", "", "", Price(budget - statement.MoveCost)));
        }

        return Html.Section("moves", "The moves",
            Html.Table(null, ["Department", $"From\n{place}", $"To\n{place}", $">Price\n{headline.Units.Currency}"], rows),
            Html.Note("A place is the lower left corner, on the scales of the drawing. A change of shape is a move too."));

        string Price(double amount) => Figure.Fixed(amount, statement.MoneyDecimals);

        string Length(double length) => Figure.Of(Math.Round(length, decimals));

        string Place(Rectangle box) => $"{Length(box.Width)} × {Length(box.Height)} at ({Length(box.X)}, {Length(box.Y)})";
    }
}
