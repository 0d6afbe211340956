namespace LayoutFarm;

/// <summary>Material that moves from one department to another in each period.</summary>
/// <param name="From">The id of the department it leaves.</param>
/// <param name="To">The id of the department it reaches.</param>
/// <param name="Amount">How much moves: a number or a distribution.</param>
public sealed record Flow(string From, string To, Quantity Amount)
{
    /// <summary>The cost of moving one unit over one unit of distance.</summary>
    public double UnitCost { get; init; } = 1;

    /// <summary>The mean cost of each unit of distance between the two departments.</summary>
    internal double Load => Amount.Mean * UnitCost;
}
