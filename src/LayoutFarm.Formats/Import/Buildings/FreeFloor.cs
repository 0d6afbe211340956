using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Simplify;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>The floor that a plan's walls enclose, in metres.</summary>
/// <param name="Area">The rooms and the openings between them, up to the faces of the walls.</param>
/// <param name="Partitions">The walls on it that are single lines.</param>
/// <param name="Passages">Its doors and gates.</param>
internal sealed record FreeFloor(Region Area, Point[][] Partitions, Passage[] Passages)
{
    // In metres: rooms overlap by this much before they are joined, so that rounding leaves no crack between them.
    private const double Overlap = 1e-4;

    // A wall outside the floor is a sign of a gap in the outline if it is this share of the floor's long side, or turns a corner.
    private const double LongStray = 0.25;

    public Rectangle Box => Area.Box();

    public static FreeFloor Of(Walls walls, FloorQuestions questions)
    {
        var finder = new Rooms(walls, questions);
        Polygon[] rooms = finder.Find();
        if (rooms is [])
        {
            throw questions.NotClosed(walls.Paths.MaxBy(path => path.Box.LongSide)!, floor: null);
        }

        Passage[] passages = [.. walls.Openings.Select(opening => new Passage(opening, rooms)).Where(one => one.Rooms.Any())];
        Passage[] inner = [.. passages.Where(passage => passage.IsInner)];
        Region area = Regions.Union(rooms.Concat(inner.Select(passage => Regions.Area(passage.Cut(Sizes.Hair)))))
            .Grown(Sizes.Hair + Overlap).Grown(-Overlap);
        AccountForStrays(walls, area, finder, questions, rooms[0]);

        IPreparedGeometry inside = PreparedGeometryFactory.Prepare(area.Grown(-Sizes.Slip));
        Region lines = Regions.Union(walls.Lines.Select(Regions.Line).Where(inside.Intersects))
            .Without(Regions.Union(inner.Select(passage => Regions.Area(passage.Cut(0)))));
        Point[][] partitions = [.. LooseLines.Joined(Regions.Lines(lines)).Select(Regions.Line).Where(inside.Intersects)
            .Select(line => Regions.Points(DouglasPeuckerSimplifier.Simplify(line, Overlap)))];
        return new(area, partitions, passages);
    }

    private static void AccountForStrays(Walls walls, Region area, Rooms finder, FloorQuestions questions, Polygon largest)
    {
        if (walls.StrayDoors.Find(symbol => area.Holds(symbol.Box.Centre)) is { } door)
        {
            throw questions.StrayDoor(door);
        }

        // The outer face of a wall may lie any distance off, as long as it runs right round.
        Region building = Regions.Union(walls.Shut.Pieces().SelectMany(Regions.Voids).Where(space => space.Intersects(area)).Append(area));
        Polygon[] strays = [.. walls.Shut.Without(building.Grown(Sizes.ThickestWall)).Pieces()
            .OrderByDescending(stray => stray.Box().LongSide)];
        if (questions.FloorAt is null && strays.FirstOrDefault(IsPartOfOutline) is { } open)
        {
            throw questions.NotClosed(finder.Nearest(Regions.Dot(open.Inside())), largest);
        }

        if (strays is [var longest, ..])
        {
            questions.LeftOutside(finder.Nearest(Regions.Dot(longest.Inside())));
        }

        bool IsPartOfOutline(Polygon stray) =>
            stray.Box().LongSide > LongStray * area.Box().LongSide || !stray.ConvexHull().IsNarrowerThan(Sizes.ThickestWall);
    }
}
