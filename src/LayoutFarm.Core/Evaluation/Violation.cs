namespace LayoutFarm;

/// <summary>A constraint that a layout breaks.</summary>
/// <param name="Department">The id of the department at fault.</param>
/// <param name="Constraint">
/// <c>site</c>, <c>overlap</c>, or the department's key: <c>area</c>, <c>maxAspectRatio</c> or <c>minSide</c>.
/// </param>
/// <param name="Message">A sentence with the figures.</param>
public sealed record Violation(string Department, string Constraint, string Message);
