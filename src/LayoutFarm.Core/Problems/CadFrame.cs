using LayoutFarm.Geometry;

namespace LayoutFarm.Problems;

/// <summary>Where a site lies in the CAD plan of its building.</summary>
/// <param name="X">The x of the site's lower left corner, in the plan's unit.</param>
/// <param name="Y">Its y.</param>
/// <param name="Units">The plan's unit of length; null if it is the problem's.</param>
internal sealed record CadFrame(double X, double Y, string? Units)
{
    /// <summary>In degrees, anticlockwise from the plan's x to the site's.</summary>
    public double Angle { get; init; }

    /// <summary>What the plan shows on the site, in the site's coordinates.</summary>
    public IReadOnlyList<Point[]> Lines { get; init; } = [];

    /// <summary>The same for the whole plan, just after its import. No file holds them.</summary>
    public IReadOnlyList<Point[]> AllLines { get; init; } = [];
}
