namespace LayoutFarm;

/// <summary>Material moves along aisles: a square vehicle drives along x and y, from door to door, over the free floor.</summary>
/// <param name="AisleWidth">The side of the vehicle, and so the least width of an aisle.</param>
public sealed record Travel(double AisleWidth);
