using System.Globalization;
using LayoutFarm.Fleets;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Report;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.BusinessCase;

/// <summary>The working for each kind of vehicle: from trips to hours, and from hours to money and vehicles.</summary>
internal static class FleetSection
{
    private const int MostPeriods = 12;

    public static string? Of(Headline headline)
    {
        if (!headline.HasVehicles)
        {
            return null;
        }

        (string Title, StatementLine[] Lines)[] parts = [.. Parts(headline)];
        double? hours = headline.Appraisal.Problem.Period?.Hours;
        return Html.Lines(
            Html.Section("hours", "From trips to hours",
                Html.Paragraph("Hours of driving are the distance divided by the speed. Each trip also takes a fixed time to "
                    + "load and unload, which no layout changes."),
                Rates(headline),
                HoursTable(headline, parts)),
            Html.Section("fleet", hours is null ? "From hours to money" : "From hours to money and vehicles",
                Html.Paragraph("The cost is the hours of work times the cost of an hour." + (hours is null ? ""
                    : $" The workload is those hours divided by the {Figure.Of(hours.Value)} that one vehicle can work "
                        + $"in one {headline.Units.Period}. Rounded up, it gives the vehicles that are needed.")),
                MoneyTable(headline, parts),
                headline.Statement.Proposal.Count <= MostPeriods ? null
                    : Html.Note($"These are the first {MostPeriods} periods. The workbook has them all.")));
    }

    /// <summary>For example: <c>85% of 2</c>.</summary>
    public static string Busy(FleetLoad load) => load is not { Utilisation: { } share, Count: > 0 and var count } ? ""
        : $"{Figure.Percent(share)} of {Figure.Of(count)}{(load.IsOverloaded ? ", overloaded" : "")}";

    /// <summary>Today and the proposal, or the first periods of a plan.</summary>
    public static IEnumerable<(string Title, StatementLine[] Lines)> Parts(Headline headline) => headline.Statement switch
    {
        var plan when headline.Appraisal.IsPlan =>
            plan.Proposal.Take(MostPeriods).Select((lines, i) => ($"Period {i + 1}", lines)),
        { Staying: [var today], Proposal: [var proposal] } =>
            [(headline.StayingTitle, today), (headline.ProposalTitle, proposal)],
        var alone => [(headline.ProposalTitle, alone.Proposal[0])],
    };

    private static string Rates(Headline headline) => Html.Table(null,
        [
            "Vehicle", $">Speed\n{headline.Units.Length} a second", ">Loading and unloading\nseconds a trip",
            $">Cost\n{headline.Units.Currency} an hour",
        ],
        headline.Appraisal.Problem.Vehicles.Select(vehicle =>
            new TableRow(vehicle.Id, Rate(vehicle.Speed), Rate(vehicle.HandlingTime), Rate(vehicle.CostPerHour))));

    // Enough digits to work the hours out again.
    private static string Rate(double value) => value.ToString("G7", CultureInfo.InvariantCulture);

    private static string HoursTable(Headline headline, (string Title, StatementLine[] Lines)[] parts)
    {
        Statement statement = headline.Statement;
        UnitWords units = headline.Units;
        string length = $"{units.Length} {units.PerPeriod}", hours = $"h {units.PerPeriod}";
        (string Heading, int Decimals, Func<StatementLine, double> Figure)[] columns =
        [
            ($">Trips\n{units.PerPeriod}", statement.TripDecimals, line => line.Trips),
            ($">Loaded\n{length}", statement.LengthDecimals, line => line.LoadedDistance),
            ($">Empty\n{length}", statement.LengthDecimals, line => line.EmptyDistance),
            ($">Driving loaded\n{hours}", statement.HourDecimals, line => line.LoadedHours),
            ($">Driving empty\n{hours}", statement.HourDecimals, line => line.EmptyHours),
            ($">Loading, unloading\n{hours}", statement.HourDecimals, line => line.HandlingHours),
            ($">Work\n{hours}", statement.HourDecimals, line => line.Hours),
        ];
        return Html.Table(null, ["", .. columns.Select(column => column.Heading)], Rows(parts, lines =>
            columns.Select(column => Figure.Fixed(lines.Sum(column.Figure), column.Decimals))));
    }

    private static string MoneyTable(Headline headline, (string Title, StatementLine[] Lines)[] parts)
    {
        Statement statement = headline.Statement;
        UnitWords units = headline.Units;
        string[] headings =
        [
            $">Work\nh {units.PerPeriod}", $">Rate\n{units.Currency} an hour", $">Cost\n{units.Currency} {units.PerPeriod}",
            ">Workload\nvehicles", ">Needed\nvehicles", ">Busy\nshare of the fleet's time",
        ];
        int shown = headline.Appraisal.Problem.Period?.Hours is null ? 3 : headings.Length;
        return Html.Table(null, ["", .. headings[..shown]], Rows(parts, lines => Cells(lines).Take(shown)));

        string[] Cells(StatementLine[] lines)
        {
            FleetLoad? only = lines is [{ Load: { } load }] ? load : null;
            return
            [
                Figure.Fixed(lines.Sum(line => line.Hours), statement.HourDecimals),
                only is null ? "" : Rate(only.Vehicle.CostPerHour),
                Figure.Fixed(lines.Sum(line => line.Cost), statement.MoneyDecimals),
                only?.Workload is { } workload ? Figure.Fixed(workload, 2) : "",
                Statement.Needed([lines]) is { } needed ? Figure.Of(needed) : "",
                only is null ? "" : Busy(only),
            ];
        }
    }

    // A row for each kind of vehicle, and one for their sum where there are several.
    private static IEnumerable<TableRow> Rows(
        (string Title, StatementLine[] Lines)[] parts, Func<StatementLine[], IEnumerable<string>> cells)
    {
        foreach ((string title, StatementLine[] lines) in parts)
        {
            foreach (StatementLine line in lines)
            {
                string name = line.Load?.Vehicle.Id ?? "No vehicle";
                yield return new([parts.Length > 1 ? $"{title}: {name}" : name, .. cells([line])]);
            }

            if (lines.Length > 1)
            {
                yield return new([parts.Length > 1 ? $"{title}: in all" : "In all", .. cells(lines)]) { IsTotal = true };
            }
        }
    }
}
