namespace LayoutFarm;

/// <summary>A kind of vehicle, such as a forklift. It turns trips into hours, and hours into money.</summary>
/// <param name="Id">What flows and products call it.</param>
/// <param name="Speed">In the problem's unit of length a second, loaded or empty.</param>
/// <param name="CostPerHour">What one costs for an hour of work, with its driver.</param>
public sealed record Vehicle(string Id, double Speed, double CostPerHour)
{
    internal const double SecondsPerHour = 3600;

    /// <summary>The seconds that loading and unloading take together, in one trip.</summary>
    public double HandlingTime { get; init; }

    /// <summary>How many there are. Without it, there are as many as the work needs.</summary>
    public int? Count { get; init; }

    /// <summary>The cost of one trip over one unit of distance.</summary>
    internal double UnitCost => CostPerHour / SecondsPerHour / Speed;
}
