using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Decides which of the spaces in a building are floor, and which are the insides of solids.</summary>
internal static class Rooms
{
    // What takes this share of the shape around it is its inner face. A hatch on this share of all spaces marks the floor.
    private const double Most = 0.7;

    // Voids that take this share of the floor may as well be rooms.
    private const double LargeVoids = 0.2;

    // In metres: how nearly a space must fill a closed line to be that shape.
    private const double Fit = 0.05;

    /// <summary>Each a hair smaller on every side. Rooms that a gap joins are one.</summary>
    public static Polygon[] In(Region building, Walls walls, FloorQuestions questions)
    {
        Polygon[] spaces = [.. building.Without(walls.Around(building)).Pieces()
            .Where(space => !space.IsNarrowerThan(Sizes.Cavity)).OrderByDescending(space => space.Area)];
        Polygon[] filled = [.. spaces.Where(space => walls.Fills.Holds(space.Inside()))];
        spaces = Area(filled) >= Most * Area(spaces) ? spaces : [.. spaces.Except(filled)];
        HashSet<Polygon> entered = [.. walls.Openings.SelectMany(opening => new Passage(opening, spaces).Rooms)];
        spaces = [.. spaces.Where(space => entered.Contains(space) || spaces.Length == 1 || !IsThickWall(space, spaces))];
        Polygon[] voids = Voids(spaces, [.. spaces.Except(entered)], walls);
        if (voids is not [var largest, ..] || voids.Any(questions.IsNamed))
        {
            return spaces;
        }

        Polygon[] rooms = [.. spaces.Except(voids)];
        bool areLarge = Area(voids) >= LargeVoids * Area(spaces);
        questions.CutOut(walls.Nearest(Regions.Points(largest)[0]), largest, Regions.Together(rooms), areLarge);
        return rooms;
    }

    private static double Area(Polygon[] spaces) => spaces.Sum(space => space.Area);

    private static bool IsThickWall(Polygon space, Polygon[] all) => space.IsNarrowerThan(Sizes.ThickestWall)
        || space.Voids().Any(inner => inner.Area >= Most * space.Filled().Area && all.Any(other => inner.Holds(other.Inside())));

    // A space without a door is cut out of the floor if it stands free, or is a closed shape of its own in a larger room.
    private static Polygon[] Voids(Polygon[] spaces, Polygon[] doorless, Walls walls)
    {
        Region[] shapes = [.. walls.Paths.Where(path => path.IsClosed || path.Points[0] == path.Points[^1])
            .Select(path => Regions.Area(path.Points))];
        Polygon[] leftOver = [.. spaces.Where(space => !shapes.Any(shape => Fills(space, shape)))];
        Polygon[] islands = [.. spaces.SelectMany(Regions.Voids)];
        return [.. doorless.Where(space => islands.Any(island => island.Holds(space.Inside()))
            || (!leftOver.Contains(space) && leftOver.Any(room => IsPartOf(space, room))))];

        bool IsPartOf(Polygon space, Polygon room) =>
            room.Area > space.Area || shapes.Any(shape => shape.Holds(room.Inside()) && shape.Holds(space.Inside()));
    }

    private static bool Fills(Polygon space, Region shape) =>
        shape.Box().Difference(space.Box()) < 2 * Fit && Math.Abs(shape.Area - space.Filled().Area) < Fit * space.Length;
}
