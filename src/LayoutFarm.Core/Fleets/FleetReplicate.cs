namespace LayoutFarm.Fleets;

/// <summary>What one kind of vehicle did in one replicate, after its warm-up. An overloaded fleet is not simulated.</summary>
/// <param name="Period">Of a plan, from 0.</param>
/// <param name="Load">The closed form at the demand that was drawn, with the vehicles that were simulated.</param>
/// <param name="Hours">Those that were simulated.</param>
/// <param name="Waits">The seconds from each request until a vehicle reached the load.</param>
/// <param name="LoadedDistance">Of those requests.</param>
/// <param name="EmptyDistance">Likewise.</param>
internal sealed record FleetReplicate(
    int Period, FleetLoad Load, double Hours, WaitTally Waits, double LoadedDistance, double EmptyDistance)
{
    /// <summary>The share of waits that <see cref="P95Wait"/> covers.</summary>
    public const double Covered = 0.95;

    public Vehicle Vehicle => Load.Vehicle;

    public bool IsOverloaded => Load.IsOverloaded;

    public long Trips => Waits.Count;

    /// <summary>In seconds. Null if the fleet is overloaded, or nothing was requested.</summary>
    public double? MeanWait => Trips > 0 ? Waits.Sum / Trips : null;

    /// <inheritdoc cref="MeanWait"/>
    public double? P95Wait => Trips > 0 ? Waits.Quantile(Covered) : null;

    /// <summary>The share of its hours that the fleet worked; that of the closed form if it is overloaded.</summary>
    public double Utilisation =>
        (IsOverloaded ? Load : new(Vehicle, Trips, LoadedDistance, EmptyDistance, Hours)).Utilisation ?? 0;
}
