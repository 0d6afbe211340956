namespace LayoutFarm;

/// <summary>Two departments that must stand near each other, such as a furnace and its quench tank.</summary>
/// <param name="A">The id of one.</param>
/// <param name="B">The id of the other.</param>
/// <param name="Distance">The greatest straight gap between their walls.</param>
public sealed record Nearness(string A, string B, double Distance);
