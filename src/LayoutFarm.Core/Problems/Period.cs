namespace LayoutFarm;

/// <summary>One period of a plan.</summary>
/// <param name="Flows">Its own flows, which add to the flows and products that the problem has in every period.</param>
public sealed record Period(IReadOnlyList<Flow> Flows)
{
    /// <summary>The departments, where some are pinned in this period. No file holds them.</summary>
    internal IReadOnlyList<Department>? Departments { get; init; }

    /// <summary>Its own <see cref="Problem.Start"/>.</summary>
    internal IReadOnlyList<Placement>? Start { get; init; }
}
