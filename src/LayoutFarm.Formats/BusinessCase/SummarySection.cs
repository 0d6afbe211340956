using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>The first page: the answer, both layouts in totals, and whether the moves pay.</summary>
internal static class SummarySection
{
    public static string Opening(Headline headline)
    {
        Statement statement = headline.Statement;
        bool against = !headline.Appraisal.Evaluation.Feasible || statement.NetSaving < 0
            || headline.Appraisal.Proposal.Any(period => period.Mean.Fleet.Any(load => load.IsOverloaded));
        return Html.Lines(
        [
            $"<p class=\"verdict{(against ? " against" : "")}\">{Html.Text(headline.Verdict)}</p>",
            "<dl>",
            .. KeyFigures(headline).Select(figure => $"<div><dt>{Html.Text(figure.Name)}</dt><dd><strong>"
                + $"{Html.Text(figure.Value)}</strong><small>{Html.Text(figure.Below)}</small></dd></div>"),
            "</dl>",
        ]);
    }

    public static string Comparison(Headline headline)
    {
        Statement statement = headline.Statement;
        UnitWords units = headline.Units;
        string length = $"{units.Length} {units.Span}";
        List<TableRow> rows =
        [
            Sum("Loaded trips", units.Span, statement.TripDecimals, line => line.Trips),
            Sum("Distance with a load", length, statement.LengthDecimals, line => line.LoadedDistance),
        ];
        if (headline.HasVehicles)
        {
            rows.Add(Sum("Distance empty, to fetch the next load", length, statement.LengthDecimals, line => line.EmptyDistance));
            rows.Add(Sum("Vehicles at work", $"hours {units.Span}", statement.HourDecimals, line => line.Hours));
        }

        foreach (Vehicle vehicle in headline.Appraisal.Problem is { Period.Hours: not null } problem ? problem.Vehicles : [])
        {
            rows.Add(Row($"Vehicles needed: {vehicle.Id}", "vehicles", 0, periods =>
                periods.SelectMany(lines => lines).Max(line => line.Load?.Vehicle == vehicle ? line.Load.Needed : 0) ?? 0));
        }

        if (!units.CostIsDistance)
        {
            string money = $"{units.Currency} {units.Span}".Trim();
            rows.Add(Sum("Cost of material handling", money, statement.MoneyDecimals, line => line.Cost) with { IsTotal = true });
        }

        string[] layouts = statement.Staying is null ? [headline.ProposalTitle]
            : [headline.StayingTitle, headline.ProposalTitle, "Change"];
        string title = statement.Staying is null ? "Material handling"
            : $"{headline.StayingTitle} and the {headline.ProposalTitle.ToLowerInvariant()}";
        return Html.Section("comparison", title, Html.Table(null, ["", "Unit", .. layouts.Select(name => $">{name}")], rows));

        TableRow Sum(string name, string unit, int decimals, Func<StatementLine, double> figure) =>
            Row(name, unit, decimals, periods => Statement.Total(periods, figure));

        TableRow Row(string name, string unit, int decimals, Func<IReadOnlyList<StatementLine[]>, double> figure)
        {
            double after = figure(statement.Proposal);
            return statement.Staying is { } staying && figure(staying) is var before
                ? new(name, unit, Figure.Fixed(before, decimals), Figure.Fixed(after, decimals), Change(after - before, decimals))
                : new(name, unit, Figure.Fixed(after, decimals));
        }
    }

    public static string? Payback(Headline headline)
    {
        Statement statement = headline.Statement;
        if (statement is not { Moves.Count: > 0, Saving: { } saving, GrossSaving: { } gross, NetSaving: { } net })
        {
            return null;
        }

        UnitWords units = headline.Units;
        SavingRange? range = statement.Range;
        string horizon = units.Periods(statement.Periods), moves = headline.Money(statement.MoveCost);
        string saved = $"{headline.Money(statement.StayingCost!.Value)} − {headline.Money(statement.Cost)}";
        List<TableRow> rows =
            [Row($"Saving in handling {units.Span}", saved, headline.Money(saving), range?.Saving, headline.Money)];
        if (!headline.Appraisal.IsPlan)
        {
            string product = $"{Figure.Of(statement.Periods)} × {headline.Money(saving)}";
            rows.Add(Row($"Saving over {horizon}", product, headline.Money(gross)));
        }

        rows.Add(Row("Cost of the moves, paid once", Figure.Count(statement.Moves.Count, "move"), moves));
        string left = $"{headline.Money(gross)} − {moves}";
        rows.Add(Row("Net saving", left, headline.Money(net), range?.NetSaving, headline.Money) with { IsTotal = true });
        if (!headline.Appraisal.IsPlan)
        {
            string time = Time(statement.Payback ?? double.PositiveInfinity);
            rows.Add(Row("Payback", $"{moves} ÷ {headline.Money(saving)}", time, range?.Payback, Time) with { IsTotal = true });
        }

        string[] headings = ["", "Worked out as", ">Expected", ">Likely range"];
        return Html.Section("payback", "The saving against the cost of moving",
            Html.Table(null, range is null ? headings[..^1] : headings, rows),
            Html.Note(range is null
                ? headline.Appraisal.Problem.IsUncertain ? "The uncertain amounts were not drawn, so there is no range."
                    : "Every amount was given as one figure, so there is no range. A lowest and a highest demand would give one."
                : $"The uncertain figures, such as demand, were drawn at random {Figure.Whole(range.Draws)} times. 9 in 10 of "
                    + $"the results lie in the range, and {Figure.Percent(range.Pays)} have a net saving."));

        string Time(double periods) => double.IsFinite(periods) ? units.Periods(Statement.RoundPeriods(periods)) : "never";

        TableRow Row(
            string name, string sum, string value, (double Low, double High)? ends = null, Func<double, string>? words = null) =>
            range is null ? new(name, sum, value)
                : new(name, sum, value, ends is var (low, high) ? $"{words!(low)} to {words(high)}" : "");
    }

    /// <summary>With its sign, unless it is none.</summary>
    public static string Change(double difference, int decimals) =>
        (Math.Round(difference, decimals) > 0 ? "+" : "") + Figure.Fixed(difference, decimals);

    private static IEnumerable<(string Name, string Value, string Below)> KeyFigures(Headline headline)
    {
        Statement statement = headline.Statement;
        UnitWords units = headline.Units;
        if (statement is { Moves.Count: > 0, Saving: { } saving, NetSaving: { } net })
        {
            Problem problem = headline.Appraisal.Problem;
            yield return ("Saving in handling", headline.Money(saving), units.Span);
            yield return ("Cost of the moves", headline.Money(statement.MoveCost),
                problem.MoveBudget is { } budget ? $"budget {headline.Money(budget)}" : "paid once");
            if (!headline.Appraisal.IsPlan)
            {
                yield return ("Payback", statement.Payback is { } payback ? units.Periods(payback) : "never", "after the moves");
            }

            yield return ("Net saving", headline.Money(net),
                headline.Appraisal.IsPlan ? units.Span : $"after {units.Periods(statement.Periods)}");
        }
        else
        {
            yield return (units.CostIsDistance ? "Distance with a load" : "Handling", headline.Money(statement.Cost), units.Span);
            if (headline.Appraisal.Problem.MoveBudget is { } budget)
            {
                yield return ("Cost of the moves", headline.Money(statement.MoveCost), $"budget {headline.Money(budget)}");
            }
        }

        if (Statement.Needed(statement.Proposal) is { } needed)
        {
            string staying = headline.StayingTitle.ToLowerInvariant();
            yield return ("Vehicles needed", Figure.Of(needed),
                Statement.Needed(statement.Staying) is { } before ? $"{staying}: {Figure.Of(before)}" : "of all kinds");
        }
    }
}
