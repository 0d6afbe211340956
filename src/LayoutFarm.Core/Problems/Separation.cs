namespace LayoutFarm;

/// <summary>Two departments that must stand apart, such as welding and a paint store.</summary>
/// <param name="A">The id of one.</param>
/// <param name="B">The id of the other.</param>
/// <param name="Distance">The least straight gap between their walls.</param>
public sealed record Separation(string A, string B, double Distance);
