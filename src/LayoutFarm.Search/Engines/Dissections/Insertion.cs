namespace LayoutFarm.Search.Engines.Dissections;

/// <summary>Where a room is to go.</summary>
/// <param name="Host">The room that gives up a strip.</param>
/// <param name="Face">The host's side along which the strip lies.</param>
/// <param name="Onward">A side at right angles to that.</param>
/// <param name="Double">Whether the strip goes on along the next room that way, if there is one on the same wall.</param>
internal readonly record struct Insertion(int Host, int Face, int Onward, bool Double);
