using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Something that walls enclose: a building, a storey drawn beside it, a frame or a free-standing room.</summary>
/// <param name="Shell">All of it, up to the outer faces of its walls.</param>
/// <param name="Room">Its largest.</param>
internal sealed record Outline(Polygon Shell, Polygon Room)
{
    // Closed parts may be storeys if the second has this share of the first one's area, and together they have this share of all.
    private const double Alike = 0.5;
    private const double LargeParts = 1 / 3.0;

    /// <summary>The largest first. Rooms that only a long wall, a line or a porch joins are in two of them.</summary>
    public static Outline[] In(Region walls, Polygon[] porches) =>
        [.. walls.Pieces().SelectMany(body => Apart(body, porches)).OrderByDescending(one => one.Shell.Area)];

    /// <summary>
    /// Its large parts that are closed on their own, if only gaps close the floor between them. Loose lines between storeys that
    /// are drawn side by side look just like the walls of a hall with gates.
    /// </summary>
    /// <param name="closed">The outlines that need no gap, the largest first.</param>
    public Outline[] Storeys(Outline[] closed)
    {
        Outline[] within = [.. closed.Where(one => Shell.Holds(one.Room.Inside()))];
        Outline[] parts = [.. within.Where((one, i) => Shell.Shell.IsWithinDistance(one.Shell, Sizes.Slip)
            && !within.Take(i).Any(larger => larger.Shell.Holds(one.Room.Inside())))];
        return parts is [var first, var second, ..] && second.Shell.Area >= Alike * first.Shell.Area
            && parts.Sum(part => part.Shell.Area) >= LargeParts * Shell.Area ? parts : [];
    }

    private static IEnumerable<Outline> Apart(Polygon body, Polygon[] porches)
    {
        Polygon[] rooms = [.. body.Voids()
            .Where(space => !space.IsNarrowerThan(Sizes.Cavity) && !porches.Any(space.EqualsExact))
            .OrderByDescending(space => space.Area)];
        Polygon[] groups = Regions.Union(rooms.Select(room => room.Grown(Sizes.ThickestWall))).Pieces();
        return groups.Select(near => new Outline(
            groups.Length == 1 ? body.Filled() : body.Filled().CutTo(near.Filled()).Pieces().MaxBy(one => one.Area)!,
            rooms.First(room => near.Holds(room.Inside()))));
    }
}
