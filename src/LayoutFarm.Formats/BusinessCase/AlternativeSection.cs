using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>The layouts that the proposal was chosen from.</summary>
internal static class AlternativeSection
{
    public static string Of(Headline headline, LayoutRanking ranking)
    {
        string money = headline.Units.Currency;
        string span = headline.Appraisal.IsPlan ? headline.Units.Span
            : $"over {headline.Units.Periods(headline.Statement.Periods)}";
        string[] unfit = [.. ranking.Layouts.Except(ranking.Ranked).Select(entry => entry.File)];
        return Html.Section("alternatives", "The layouts that were compared",
            Html.Paragraph(ranking.ByFullCost is [var best, ..]
                ? $"This report is about {best.File}, which costs least of those that keep the rules."
                : $"This report is about {ranking.Layouts[0].File}."),
            Html.Table(null,
                ["Layout", $">Handling\n{money} {headline.Units.Span}", $">Moves\n{money}", $">In all\n{money} {span}"],
                ranking.ByFullCost.Select(entry => Row(entry.File, new(entry.Record.Appraisal!)))),
            unfit is [] ? null : Html.Note($"Left out for breaking a rule: {Figure.List(unfit, "and")}."));
    }

    private static TableRow Row(string file, Statement statement)
    {
        double[] figures = [statement.Cost, statement.MoveCost, statement.Cost * statement.Periods + statement.MoveCost];
        return new([file, .. figures.Select(figure => Figure.Fixed(figure, statement.MoneyDecimals))]);
    }
}
