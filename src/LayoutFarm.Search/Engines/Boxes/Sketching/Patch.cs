using LayoutFarm.Search.Sizing.Floors;

namespace LayoutFarm.Search.Engines.Boxes.Sketching;

/// <summary>A part of the floor that is annealed while the rest stands still.</summary>
/// <param name="Boxes">Every box that reaches into it, or has a rule with one that moves.
/// Those that move come first, from small to large.</param>
/// <param name="Moving">How many move.</param>
/// <param name="Bounds">What they stay within.</param>
internal sealed record Patch(int[] Boxes, int Moving, Box Bounds);
