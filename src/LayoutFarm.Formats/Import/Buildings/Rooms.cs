using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Decides which of the spaces that walls enclose are the floor of the one building.</summary>
internal sealed class Rooms(Walls walls, FloorQuestions questions)
{
    // What takes this share of the shape around it is its inner face. A hatch on this share of all spaces marks the floor.
    private const double Most = 0.7;

    // Voids that take this share of the floor may as well be rooms.
    private const double LargeVoids = 0.2;

    // An outer line may be a mere frame if one free-standing thing in it has lines of this share of its length.
    private const double RichIsland = 0.6;

    private readonly Polygon[] _bodies = [.. walls.Shut.Pieces().Where(body => body.NumInteriorRings > 0)];

    public Polygon[] Find()
    {
        Polygon[] spaces = [.. Regions.Union(_bodies.Select(Regions.Filled)).Without(walls.Shut).Pieces()
            .Where(space => !space.IsNarrowerThan(Sizes.Cavity)).OrderByDescending(space => space.Area)];
        Polygon[] filled = [.. spaces.Where(space => walls.Fills.Holds(space.Inside()))];
        spaces = filled.Sum(space => space.Area) >= Most * spaces.Sum(space => space.Area) ? spaces : [.. spaces.Except(filled)];
        HashSet<Polygon> entered = [.. walls.Openings.SelectMany(opening => new Passage(opening, spaces).Rooms)];
        spaces = OfOneBuilding([.. spaces.Where(space => entered.Contains(space) || !IsThickWall(space))]);
        Polygon[] voids = Voids(spaces, [.. spaces.Except(entered)]);
        if (voids is [var largest, ..])
        {
            questions.CutOut(Nearest(largest.Shell), largest, voids.Sum(one => one.Area) >= LargeVoids * spaces.Sum(one => one.Area));
        }

        Polygon[] rooms = [.. spaces.Except(voids)];
        RequireNoFrame(rooms, entered);
        return rooms;
    }

    /// <summary>What draws the wall at the start of a line.</summary>
    public CadPath Nearest(Region line)
    {
        Region start = Regions.Dot(Regions.Points(line)[0]);
        return walls.Paths.MinBy(path => Regions.Line(path.Lines.First()).Distance(start))!;
    }

    private static bool IsThickWall(Polygon space) =>
        space.IsNarrowerThan(Sizes.ThickestWall) || space.Voids().Any(inner => inner.Area >= Most * space.Filled().Area);

    private Polygon[] OfOneBuilding(Polygon[] spaces)
    {
        Polygon[] shells = [.. _bodies.Select(Regions.Filled).OrderByDescending(shell => shell.Area)];
        if (questions.FloorAt is { } point)
        {
            return shells.Where(shell => shell.Holds(point)).Select(Inside).LastOrDefault(own => own is not [])
                ?? throw questions.NoFloorThere();
        }

        Region[] largest = [.. spaces.DistinctBy(space => Array.FindIndex(shells, shell => shell.Holds(space.Inside())))];
        return largest.Length > 1 ? throw questions.SeveralBuildings(Nearest(largest[0]), largest) : spaces;

        Polygon[] Inside(Polygon shell) => [.. spaces.Where(space => shell.Holds(space.Inside()))];
    }

    // A space without a door is cut out of the floor if it stands free, or is a closed shape of its own in a larger room.
    private Polygon[] Voids(Polygon[] spaces, Polygon[] doorless)
    {
        Region[] shapes = [.. walls.Paths.Where(path => path.IsClosed).Select(path => Regions.Area(path.Points))];
        Polygon[] leftOver = [.. spaces.Where(space => !IsShape(space))];
        Polygon[] islands = [.. spaces.SelectMany(Regions.Voids)];
        Polygon[] voids = [.. doorless.Where(space => islands.Any(island => island.Holds(space.Inside()))
            || (!leftOver.Contains(space) && leftOver.Any(room => room.Area > space.Area || shapes.Any(one => HoldsBoth(one, room, space)))))];
        return questions.FloorAt is { } point && voids.Any(space => space.Holds(point)) ? [] : voids;

        bool IsShape(Polygon space) => shapes.Any(shape => shape.Box().Difference(space.Box()) < 4 * Sizes.Hair
            && Math.Abs(shape.Area - space.Filled().Area) < 2 * Sizes.Hair * space.Length);

        static bool HoldsBoth(Region shape, Polygon one, Polygon other) => shape.Holds(one.Inside()) && shape.Holds(other.Inside());
    }

    private void RequireNoFrame(Polygon[] rooms, HashSet<Polygon> entered)
    {
        if (questions.FloorAt is not null || rooms.MaxBy(room => room.Filled().Area) is not { } yard)
        {
            return;
        }

        foreach (Polygon island in yard.Voids())
        {
            Polygon? room = rooms.FirstOrDefault(one => one != yard && entered.Contains(one) && island.Holds(one.Inside()));
            if (room is not null && (island.Area >= Most * yard.Filled().Area || IsRich(island)))
            {
                throw questions.MaybeFrame(Nearest(yard.Shell), yard, room);
            }
        }

        bool IsRich(Polygon island)
        {
            double inside = Length(line => island.Holds(line[0]));
            double outside = Length(line => !yard.Filled().Holds(line[0]));
            return inside > RichIsland * outside && outside < yard.Shell.Length / Most;
        }

        double Length(Func<Point[], bool> counts) => walls.Lines.Where(counts).SelectMany(Stroke.Of).Sum(line => line.Length);
    }
}
