using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Finds the doorways in walls and fences that are drawn on a layer of obstacles.</summary>
internal static class ObstacleGaps
{
    // In metres. A thicker obstacle is a rack or a machine, and a wider gap beside one is open floor.
    private const double Thickest = 0.6;
    private const double Widest = 2.5;

    // A shape that fills this share of its hull has no corner and touches no wall, so it parts no rooms.
    private const double Convex = 0.95;

    /// <param name="obstacles">In metres.</param>
    /// <param name="walls">The bodies of the walls.</param>
    public static WallGap[] In(IReadOnlyList<Region> obstacles, Region walls)
    {
        if (obstacles is [])
        {
            return [];
        }

        Region solid = Regions.Union(obstacles).Grown(Sizes.Hair);
        Region all = Regions.Union(solid, walls);
        Polygon[] winding = [.. all.Pieces().Where(piece => piece.Area < Convex * piece.ConvexHull().Area)];
        return [.. from gap in WallGap.In(all)
            where gap is { IsGate: true, Thickness: <= Thickest, Line.Length: >= Sizes.Crack and <= Widest }
            let start = gap.Line.At(-Sizes.Slip)
            let jambs = new[] { start, gap.Line.At(gap.Line.Length + Sizes.Slip) }
            where jambs.Any(solid.Holds) && winding.Any(piece => piece.Holds(start))
            select gap];
    }
}
