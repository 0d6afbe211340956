using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>Each period of a plan: its cost, and its saving against never moving.</summary>
internal static class PeriodSection
{
    public static string? Of(Headline headline) => !headline.Appraisal.IsPlan ? null
        : Html.Section("periods", "Period by period", Html.Table(null, Headings(headline), Rows(headline)));

    public static string[] Headings(Headline headline)
    {
        string[] names = headline.Statement.Staying is null ? ["Handling", "Moves", "Cost"]
            : ["Handling", "Moves", "Cost", "Never moving", "Saving"];
        return ["Period", .. names.Select(name => $">{name}\n{headline.Units.Currency}")];
    }

    /// <summary>The last is the total.</summary>
    public static IEnumerable<TableRow> Rows(Headline headline)
    {
        Statement statement = headline.Statement;
        ILookup<int, double> moves = statement.Moves.ToLookup(move => move.Move.Period, move => move.Price);
        return statement.Proposal
            .Select((lines, period) => Row(
                Figure.Whole(period + 1), lines.Sum(line => line.Cost), moves[period].Sum(),
                statement.Staying?[period].Sum(line => line.Cost)))
            .Append(Row("Total", statement.Cost, statement.MoveCost, statement.StayingCost) with { IsTotal = true });

        TableRow Row(string name, double handling, double moving, double? staying)
        {
            double cost = handling + moving;
            double[] figures = staying is { } kept ? [handling, moving, cost, kept, kept - cost] : [handling, moving, cost];
            return new([name, .. figures.Select(figure => Figure.Fixed(figure, statement.MoneyDecimals))]);
        }
    }
}
