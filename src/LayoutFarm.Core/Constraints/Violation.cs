namespace LayoutFarm;

/// <summary>A constraint that a layout breaks.</summary>
/// <param name="Department">The id of the department at fault; empty if the fault is the whole layout's.</param>
/// <param name="Constraint">
/// <c>site</c>, <c>overlap</c>, <c>obstacle</c>, <c>shape</c> for a rigid one, <c>connected</c> on a grid, or the
/// department's key: <c>area</c>, <c>maxAspectRatio</c>, <c>minSide</c> or <c>fixed</c>.
/// </param>
/// <param name="Message">A sentence with the figures.</param>
public sealed record Violation(string Department, string Constraint, string Message);
