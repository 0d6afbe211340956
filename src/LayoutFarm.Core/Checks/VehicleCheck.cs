using LayoutFarm.Errors;
using LayoutFarm.Problems;
using LayoutFarm.Text;
using static LayoutFarm.Checks.ValueCheck;

namespace LayoutFarm.Checks;

/// <summary>The rules for vehicles, for the hours that they work, and for the flows that name them.</summary>
internal static class VehicleCheck
{
    private const double HoursOfLeapYear = 366 * 24;

    // More hours than these are those of another period, or of all vehicles together.
    private static readonly Dictionary<string, double> LongestPeriods = new(StringComparer.OrdinalIgnoreCase)
    {
        ["hour"] = 1,
        ["shift"] = 24,
        ["day"] = 24,
        ["week"] = 7 * 24,
        ["month"] = 31 * 24,
        ["quarter"] = 92 * 24,
        ["year"] = HoursOfLeapYear,
    };

    public static ProblemFault? FirstFault(Problem problem)
    {
        var ids = new HashSet<string>();
        return PeriodFault(problem.Period)?.Under("period")
            ?? AtMost(Limits.KindsOfVehicle, "vehicles", problem.Vehicles.Count)
            ?? First("vehicles", problem.Vehicles, vehicle => NewId(vehicle.Id, ids, "vehicle") ?? FigureFault(vehicle));
    }

    /// <summary>For a flow or a product.</summary>
    public static ProblemFault? CarrierFault(Problem problem, string? named, double unitCost) => problem.VehicleOf(named) switch
    {
        null when named is null => null,
        null => new("vehicle", problem.Vehicles.Count == 0
            ? $"\"{named}\" is not a vehicle. List it under vehicles, with its speed and costPerHour."
            : Suggestion.Unknown(named, "a vehicle", problem.Vehicles.Select(vehicle => vehicle.Id))),
        var vehicle => unitCost == 1 ? null : new("unitCost", PricedTwice(vehicle)),
    };

    public static string PricedTwice(Vehicle vehicle) =>
        $"the vehicle \"{vehicle.Id}\" carries this, and its speed and cost per hour give the price. Leave out the unit cost.";

    private static ProblemFault? PeriodFault(WorkPeriod? period) => period?.Hours is not { } hours ? null
        : Size("hours", hours) ?? (LongestPeriods.TryGetValue(period.Name ?? "", out double most) && hours > most
            ? new("hours", $"one {period.Name} has at most {Figure.Of(most)} hours, not {Figure.Of(hours)}. "
                + "Give the hours that one vehicle can work in the period that the amounts are counted over.")
            : null);

    private static ProblemFault? FigureFault(Vehicle vehicle) =>
        Size("speed", vehicle.Speed)
        ?? AtLeast(0, "handlingTime", vehicle.HandlingTime)
        ?? AtLeast(0, "costPerHour", vehicle.CostPerHour)
        ?? AtLeast(1, "count", vehicle.Count ?? 1)
        ?? AtMost(Limits.Vehicles, "count", vehicle.Count ?? 1)
        ?? (vehicle.UnitCost > Limits.Magnitude
            ? new("speed", $"must be larger, or one unit of length costs more than {Figure.Exact(Limits.Magnitude)}.")
            : null);
}
