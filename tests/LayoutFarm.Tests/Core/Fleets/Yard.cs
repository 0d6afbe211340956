namespace LayoutFarm.Tests.Core.Fleets;

/// <summary>Departments 20 apart in a row, with amounts in trips an hour, so that figures can be worked out by hand.</summary>
internal static class Yard
{
    public static readonly Vehicle Truck = new("truck", Speed: 2, CostPerHour: 36) { HandlingTime = 30, Count = 1 };

    public static readonly RectangleLayout Row = InOrder("abcd");

    /// <summary>Six flows of 60 trips an hour in all.</summary>
    public static readonly Flow[] Mixed =
        [new("a", "b", 20), new("b", "d", 15), new("c", "a", 10), new("d", "c", 8), new("a", "d", 5), new("c", "b", 2)];

    public static Problem With(Vehicle vehicle, params Flow[] flows) => new()
    {
        Units = "m",
        Site = new(80, 20),
        Period = new("hour", 1),
        Vehicles = [vehicle],
        Departments = [.. "abcd".Select(id => new Department($"{id}", 400))],
        Flows = flows,
    };

    public static RectangleLayout InOrder(string ids) => new(ids.Select((id, i) => new Placement($"{id}", 20 * i, 0, 20, 20)));

    public static Flow[] Times(this Flow[] flows, double factor) =>
        [.. flows.Select(flow => flow with { Amount = factor * flow.Amount.Mean })];

    /// <summary>In <see cref="Row"/>.</summary>
    public static double Between(string from, string to) => 20 * Math.Abs(from[0] - to[0]);
}
