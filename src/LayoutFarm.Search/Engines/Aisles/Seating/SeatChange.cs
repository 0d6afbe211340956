namespace LayoutFarm.Search.Engines.Aisles.Seating;

/// <summary>A department is to go to a bay, with its centre at some place along the aisle.</summary>
internal readonly record struct SeatChange(int Department, int Bay, double Centre);
