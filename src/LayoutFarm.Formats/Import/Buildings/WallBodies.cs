using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Turns lines into the solids that they draw, whether a wall is one line, two faces or the edge of a hatch.</summary>
internal static class WallBodies
{
    // The lines themselves are added at this share of their thickness, so that they show only where closing has lost them.
    private const double Thinner = 0.9;

    /// <summary>The lines and the narrow spaces between them, a hair thicker on every side.</summary>
    public static Region Of(IEnumerable<Point[]> lines)
    {
        Region[] runs = [.. LooseLines.Joined(lines).Select(Regions.Line)];
        Region closed = Regions.Union(runs.Select(run => run.Grown(Sizes.Crack / 2))).Grown(Sizes.Hair - Sizes.Crack / 2);
        Region bodies = Regions.Union(runs.Select(run => run.Grown(Thinner * Sizes.Hair)).Append(closed));
        Region spaces = Regions.Union(bodies.Pieces().Select(Regions.Filled)).Without(bodies);
        return Regions.Union(spaces.Pieces().Where(space => space.IsNarrowerThan(Sizes.Cavity)).Append(bodies));
    }
}
