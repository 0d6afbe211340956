namespace LayoutFarm;

/// <summary>Material that moves from one department to another in each period.</summary>
/// <param name="From">The id of the department it leaves.</param>
/// <param name="To">The id of the department it reaches.</param>
/// <param name="Amount">How much moves: a number or a distribution.</param>
public sealed record Flow(string From, string To, Quantity Amount)
{
    /// <summary>How much one trip carries. Costs and traffic count trips, which are the amount divided by this.</summary>
    public double UnitLoad { get; init; } = 1;

    /// <summary>The cost of one trip over one unit of distance, unless a vehicle makes the trips.</summary>
    public double UnitCost { get; init; } = 1;

    /// <summary>The id of the vehicle that carries it. Where the problem has only one, every flow takes that.</summary>
    public string? Vehicle { get; init; }

    /// <summary>
    /// Flows that name the same draw are shares of one uncertain demand, and rise and fall together. Their amounts must be
    /// multiples of one distribution. Null for a flow that is drawn by itself.
    /// </summary>
    public string? Draw { get; init; }

    /// <summary>The draw that it shares, unless its amount is known.</summary>
    internal string? SharedDraw => Amount.Sd > 0 ? Draw : null;

    /// <summary>The mean cost of each unit of distance, for one of <see cref="Problem.AllFlows"/>.</summary>
    internal double Load => Amount.Mean / UnitLoad * UnitCost;

    /// <summary>The same flow with its trips for its amount.</summary>
    internal Flow InTrips() => UnitLoad == 1 ? this : this with { Amount = Amount.Over(UnitLoad), UnitLoad = 1 };
}
