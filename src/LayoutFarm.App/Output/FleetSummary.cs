using LayoutFarm.Fleets;
using LayoutFarm.Formats.BusinessCase;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.App.Output;

/// <summary>A layout's vehicles, periods and waits, for people. The figures are those of its report.</summary>
internal static class FleetSummary
{
    public static void Print(LayoutRecord record)
    {
        Appraisal appraisal = record.Appraisal!;
        var headline = new Headline(appraisal) { IsSearched = record.Method is not null };
        if (headline.HasVehicles)
        {
            PrintFleet(headline);
        }

        if (appraisal.IsPlan)
        {
            Print(PeriodSection.Headings(headline), PeriodSection.Rows(headline));
        }

        if (appraisal.Trial is { } trial)
        {
            Print(WaitSection.Headings, WaitSection.Rows(headline));
            Terminal.Line($"From {WaitSection.Runs(trial)}, with 95% intervals.");
            Terminal.Line(WaitSection.Limits);
            foreach (string change in WaitSection.Changes(headline))
            {
                Terminal.Line(change);
            }
        }

        if (appraisal.Evaluation.Feasible)
        {
            Terminal.Line();
            Terminal.Line(headline.Verdict);
        }

        if (headline.Statement is { Range: { NetSaving: var (low, high) } range, Moves.Count: > 0 } && high > low)
        {
            Terminal.Line($"In 9 of 10 draws the net saving is from {headline.Money(low)} to {headline.Money(high)}. "
                + $"The moves pay in {Figure.Percent(range.Pays)} of them.");
        }
    }

    /// <summary>Each feasible layout in turn, and then how their waits differ.</summary>
    public static void Print(LayoutRanking ranking)
    {
        foreach ((string file, LayoutRecord record) in ranking.ByFullCost)
        {
            Terminal.Line($"{file}:");
            Print(record);
            Terminal.Line();
        }

        foreach ((string file, FleetWaits waits, Estimate longer) in ranking.WaitDifferences)
        {
            string period = ranking.Layouts[0].Record.Problem.Periods.Count > 1 ? $" in period {waits.Period + 1}" : "";
            Terminal.Line($"{waits.Vehicle.Id}{period}: on the same requests, the mean wait of {file} "
                + $"{WaitSection.Compared(longer)} {ranking.ByFullCost[0].File}.");
        }
    }

    private static void PrintFleet(Headline headline)
    {
        Statement statement = headline.Statement;
        UnitWords units = headline.Units;
        (string Title, StatementLine[] Lines)[] parts = [.. FleetSection.Parts(headline)];
        Print(
            [
                $"Work {units.PerPeriod}", ">Trips", $">Loaded\n{units.Length}", $">Empty\n{units.Length}", ">Hours",
                $">Cost\n{units.Currency}", ">Needed", ">Busy",
            ],
            parts.SelectMany(part => part.Lines.Select(line => new TableRow(
                (parts.Length > 1 ? $"{part.Title}: " : "") + (line.Load?.Vehicle.Id ?? "No vehicle"),
                Figure.Fixed(line.Trips, statement.TripDecimals),
                Figure.Fixed(line.LoadedDistance, statement.LengthDecimals),
                Figure.Fixed(line.EmptyDistance, statement.LengthDecimals),
                Figure.Fixed(line.Hours, statement.HourDecimals),
                Figure.Fixed(line.Cost, statement.MoneyDecimals),
                line.Load?.Needed is { } needed ? Figure.Of(needed) : "",
                line.Load is { } load ? FleetSection.Busy(load) : ""))));
    }

    private static void Print(IEnumerable<string> headings, IEnumerable<TableRow> rows)
    {
        Terminal.Line();
        Terminal.Table([.. headings.Select(heading => InOneLine(heading.TrimEnd()))], rows.Select(row => row.Cells));

        static string InOneLine(string heading) => heading.Split('\n', 2) is [var name, var unit] ? $"{name} [{unit}]" : heading;
    }
}
