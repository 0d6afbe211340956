namespace LayoutFarm.Farm.Scheduling;

/// <summary>A run under way. Its epoch is that of its slowest island.</summary>
internal sealed record RunningRing(string Method, int Replicate, int Epoch, double Progress, IReadOnlyList<IslandStatus> Islands);

/// <summary>
/// An island's best objective, which is the cost unless a setting names another; null until it has a feasible layout. Only a
/// population has a diversity.
/// </summary>
internal sealed record IslandStatus(string Node, double? Best, double? Diversity = null);
