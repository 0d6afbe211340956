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

    public Rectangle Box => Area.Box();

    public static FreeFloor Of(Walls walls, FloorQuestions questions)
    {
        Polygon[] rooms = Rooms.In(Building.Find(walls, questions), walls, questions);
        if (rooms is [])
        {
            throw questions.NoRoom(walls);
        }

        Passage[] passages = [.. walls.Openings.Select(opening => new Passage(opening, rooms)).Where(one => one.IsWay)];
        Passage[] inner = [.. passages.Where(passage => passage.BreaksWall)];
        Region area = Regions.Union(rooms.Concat(inner.Select(passage => Regions.Area(passage.Cut(Sizes.Hair)))))
            .Grown(Sizes.Hair + Overlap).Grown(-Overlap);
        if (walls.StrayDoors.Find(symbol => area.Holds(symbol.Box.Centre)) is { } door)
        {
            throw questions.StrayDoor(door);
        }

        IPreparedGeometry inside = PreparedGeometryFactory.Prepare(area.Grown(-Sizes.Slip));
        Region[] cuts = [.. inner.Select(passage => Regions.Area(passage.Cut(0)))];
        IEnumerable<Point[]> lines = walls.Lines.Select(Regions.Line).Where(inside.Intersects)
            .SelectMany(line => Regions.Lines(line.Without(Regions.Union(cuts.Where(line.Intersects)))));
        Point[][] partitions = [.. LooseLines.Joined(lines).Select(Regions.Line).Where(inside.Intersects)
            .Select(line => Regions.Points(DouglasPeuckerSimplifier.Simplify(line, Overlap)))];
        return new(area, partitions, passages);
    }
}
