namespace LayoutFarm;

/// <summary>One period of a plan.</summary>
/// <param name="Flows">Its own flows, which add to the flows and products that the problem has in every period.</param>
public sealed record Period(IReadOnlyList<Flow> Flows);
