namespace LayoutFarm.Fleets;

/// <summary>The work of one kind of vehicle in one period, in closed form.</summary>
/// <param name="Vehicle">The kind.</param>
/// <param name="Trips">Its loaded trips.</param>
/// <param name="LoadedDistance">Their length.</param>
/// <param name="EmptyDistance">The length of the ways from each unloading to the next load.</param>
/// <param name="PeriodHours">The hours that one vehicle can work; null if the problem does not say.</param>
internal sealed record FleetLoad(Vehicle Vehicle, double Trips, double LoadedDistance, double EmptyDistance, double? PeriodHours)
{
    // Work that fills its vehicles exactly must not need one more for its rounding.
    private const double Rounding = 1e-9;

    public double LoadedHours => LoadedDistance / Vehicle.Speed / Vehicle.SecondsPerHour;

    public double EmptyHours => EmptyDistance / Vehicle.Speed / Vehicle.SecondsPerHour;

    public double HandlingHours => Trips * Vehicle.HandlingTime / Vehicle.SecondsPerHour;

    public double Hours => LoadedHours + EmptyHours + HandlingHours;

    public double Cost => Hours * Vehicle.CostPerHour;

    /// <summary>The vehicles that the work would keep busy without a pause.</summary>
    public double? Workload => Hours / PeriodHours;

    /// <summary>The fewest whole vehicles that can do the work.</summary>
    public double? Needed => Workload is { } busy ? Math.Max(Trips > 0 ? 1 : 0, Math.Ceiling(busy - Rounding)) : null;

    /// <summary>The vehicles that there are, or else those that are needed.</summary>
    public double? Count => Vehicle.Count ?? Needed;

    /// <summary>The share of their hours that they work. It may be above one.</summary>
    public double? Utilisation => Count == 0 ? 0 : Workload / Count;

    /// <summary>
    /// Whether the queue grows without end. While there is a queue no vehicle can choose its load, so the closed form is then
    /// exact for any number of them.
    /// </summary>
    public bool IsOverloaded => Utilisation >= 1 - Rounding;
}
