namespace LayoutFarm.Search.Engines.Aisles.Skeletons;

/// <summary>Where the trips of a department join an aisle.</summary>
/// <param name="Aisle">The aisle's position in its skeleton.</param>
/// <param name="Along">The place on the aisle.</param>
/// <param name="Inside">The way from there to the centre of the department.</param>
/// <param name="Use">Which way material may pass.</param>
internal readonly record struct Port(int Aisle, double Along, double Inside, DoorUse Use = DoorUse.Both);
