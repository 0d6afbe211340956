using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Finds where a corridor runs into the open, as it does where a plan shows only a part of a building.</summary>
internal static class OpenCorridors
{
    // In metres. A wider space between two walls is a yard.
    private const double Widest = 2.5;

    // As a multiple of its width. A shallower space is the recess of an entrance.
    private const double LeastDepth = 2;

    /// <summary>The gaps across their open ends.</summary>
    /// <param name="shut">The walls, with their doors and gates shut.</param>
    public static WallGap[] Mouths(Region shut) =>
        [.. shut.Pieces().Where(body => body.NumInteriorRings > 0).Select(Regions.Filled).SelectMany(MouthsOf)];

    // Each wall's end looks to both sides for a wall that runs beside it.
    private static IEnumerable<WallGap> MouthsOf(Polygon building)
    {
        var edges = new WallEdges(building);
        foreach (Stroke end in edges.Ends)
        {
            foreach ((double corner, int way) in ((double, int)[])[(0, -1), (end.Length, 1)])
            {
                var ray = new Stroke(end.At(corner, -Sizes.Hair), end.At(corner + way, -Sizes.Hair));
                if (edges.Hit(ray, 0, Widest) is not (var side, >= Sizes.Cavity and var width, _))
                {
                    continue;
                }

                double depth = LeastDepth * width;
                var inward = new Stroke(ray.At(width / 2), ray.At(width / 2, -way));
                if (side.SkewTo(inward) < Sizes.Parallel && edges.LengthBehind(end, depth) >= depth
                    && edges.Clear(inward, depth) >= depth)
                {
                    yield return new(new(ray.At(-Sizes.Hair), ray.At(width + Sizes.Hair)), 2 * Sizes.Hair, IsGate: false);
                }
            }
        }
    }
}
