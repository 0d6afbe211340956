namespace LayoutFarm.Problems;

/// <summary>Where a site lies in the CAD plan of its building.</summary>
/// <param name="X">The x of the site's lower left corner, in the plan's unit.</param>
/// <param name="Y">Its y.</param>
/// <param name="Units">The plan's unit of length; null if it is the problem's.</param>
internal sealed record PlanFrame(double X, double Y, string? Units);
