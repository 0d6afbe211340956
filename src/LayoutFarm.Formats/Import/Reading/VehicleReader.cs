using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Reads a list of vehicles. A speed of 90 has several readings, so speeds and times need units.</summary>
internal static partial class VehicleReader
{
    private const double MillimetresOfKilometre = 1e6;
    private const double MillimetresOfMile = 1_609_344;

    public static string Read(ListTable list, ProblemDraft draft)
    {
        ColumnRole label =
            new[] { ColumnRole.Vehicle, ColumnRole.Name, ColumnRole.Id }.FirstOrDefault(list.Has, ColumnRole.Vehicle);
        foreach (ListRow entry in draft.RowsOf(list))
        {
            string id = entry.Text(label) ?? throw entry[label].Error("the name of a vehicle is missing here.");
            double speed = Needed(entry, ColumnRole.Speed) * SpeedFactor(list.Only(ColumnRole.Speed)!, draft);
            draft.Trace($"vehicles[{draft.Vehicles.Count}]", entry[label].Place);
            draft.Vehicles.Add(new(id, UnitConverter.Tidy(speed), Needed(entry, ColumnRole.CostPerHour))
            {
                HandlingTime = UnitConverter.Tidy(list.All(ColumnRole.HandlingTime).Sum(time => Seconds(entry, time))),
                Count = Count(entry),
            });
        }

        if (!list.Has(ColumnRole.HandlingTime))
        {
            draft.Notes.Assume(list.Place, "loading and unloading take no time. A column \"Handling time [s]\" gives theirs.");
        }

        return $"{Figure.Count(list.Rows.Count, "kind")} of vehicle";
    }

    /// <summary>The id of the vehicle that a row of flows or routes names, if it names one.</summary>
    public static string? NamedIn(ListRow entry, ProblemDraft draft)
    {
        if ((draft.Vehicles.Count == 0 && draft.Options.SkipsOpenColumns) || entry.Text(ColumnRole.Vehicle) is not { } name)
        {
            return null;
        }

        return draft.Vehicles.Count > 0 ? Find(name, entry[ColumnRole.Vehicle].Place, draft)
            : throw entry[ColumnRole.Vehicle].Error($"no table says what \"{name}\" costs. Add one headed Vehicle, Speed [m/s], "
                + "Handling time [s] and Cost per hour. To do without vehicles, add "
                + $"--column \"{entry.List.Only(ColumnRole.Vehicle)!.InFlags}=skip\".");
    }

    public static string Find(string name, string place, ProblemDraft draft) =>
        (draft.Vehicles.Find(one => one.Id == name) ?? draft.Vehicles.Find(one => Label.Key(one.Id) == Label.Key(name)))?.Id
        ?? throw new InputException(place, Suggestion.Unknown(name, "a vehicle", draft.Vehicles.Select(one => one.Id)));

    private static double Needed(ListRow entry, ColumnRole role) =>
        entry.Number(role) ?? throw entry[role].Error($"the {Keyword.Of(role).Replace('-', ' ')} is missing here.");

    private static int? Count(ListRow entry) => entry.Number(ColumnRole.Count) switch
    {
        null => null,
        >= 1 and <= Limits.Vehicles and var count when double.IsInteger(count) => (int)count,
        _ => throw entry[ColumnRole.Count].Error(
            $"give {WholeNumber.Describe(1, Limits.Vehicles)}, or leave it empty for as many vehicles as are needed."),
    };

    private static double Seconds(ListRow entry, Heading time) =>
        (entry.Number(time) ?? throw time.Cell.InRow(entry.Start.Row).Error("a time is missing here. Type 0 for none."))
        * (Label.Words(time.Cell.Text).Split(' ').Select(SecondsIn).LastOrDefault(seconds => seconds is not null)
            ?? throw time.Cell.Error($"is {time.Quoted} in seconds or in minutes? End the heading with [s] or [min]."));

    private static double? SecondsIn(string word) => word switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" => 1,
        "min" or "mins" or "minute" or "minutes" => 60,
        "h" or "hr" or "hour" or "hours" => Vehicle.SecondsPerHour,
        _ => null,
    };

    // From the heading's unit to the problem's unit a second.
    private static double SpeedFactor(Heading speed, ProblemDraft draft)
    {
        SheetCell cell = speed.Cell;
        string words = Label.Words(cell.Text).Replace("mph", "mi h").Replace("kph", "km h").Replace("kmh", "km h");
        Match unit = SpeedUnit().Match(words.Replace("fpm", "ft min"));
        double? millimetres = unit.Groups["length"].Value switch
        {
            "km" => MillimetresOfKilometre,
            "mi" or "miles" => MillimetresOfMile,
            var name => LengthUnit.Named(name)?.Millimetres,
        };
        double rate = millimetres / SecondsIn(unit.Groups["time"].Value) ?? throw cell.Error(
            $"what is the unit of {speed.Quoted}? End the heading with [m/s], [m/min], [km/h], [ft/min] or [mph].");
        return rate / draft.Units.Unit?.Millimetres
            ?? throw cell.Error("this speed has a unit, and the plant's lengths have none. Name theirs, as in --units m.");
    }

    [GeneratedRegex(@"(?<length>\w+) (per )?(?<time>\w+)$")]
    private static partial Regex SpeedUnit();
}
