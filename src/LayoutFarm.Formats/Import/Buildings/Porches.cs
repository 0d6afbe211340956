using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>
/// Finds the spaces that may as well be out of doors: a corridor with an open end, and what a single line marks off beside a
/// building whose walls are thick.
/// </summary>
internal static class Porches
{
    // The least share of a porch's edge that is a single line to the outside. One side of a square is a little more.
    private const double BareEdge = 0.22;

    // If single lines make up this share of the outer walls, or porches of the floor, that is just how the building is drawn.
    private const double Usual = 0.5;

    /// <summary>The largest first.</summary>
    public static Polygon[] Of(Walls walls) =>
        [.. walls.Shut.Pieces().SelectMany(body => In(body, walls)).OrderByDescending(porch => porch.Area)];

    private static Polygon[] In(Polygon body, Walls walls)
    {
        Polygon[] spaces = [.. body.Voids().Where(space => !space.IsNarrowerThan(Sizes.Cavity))];
        if (spaces.Length < 2)
        {
            return [];
        }

        // The floor reaches this band along the outer face only where the wall is a single line.
        Region openings = Regions.Union(walls.Openings.Select(opening => opening.Reveal));
        Region inside = body.Filled().Grown(-3 * Sizes.Hair);
        Region skin = body.Filled().Without(inside).Without(openings);
        Dictionary<Polygon, double> bare = spaces.ToDictionary(space => space, space => space.Shell.CutTo(skin).Length);
        bool hasThickWalls = bare.Values.Sum() < Usual * inside.Boundary.Without(openings).Length;
        Polygon[] porches = [.. spaces.Where(space => (hasThickWalls && bare[space] > BareEdge * space.Length)
            || walls.Mouths.Any(mouth => space.IsWithinDistance(Regions.Dot(mouth.Line.Middle), mouth.Thickness)))];
        return porches.Sum(porch => porch.Area) < Usual * spaces.Sum(space => space.Area) ? porches : [];
    }
}
