using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Picks the one building among all that a plan's walls enclose, or asks which it is.</summary>
internal static class Building
{
    // An outer line may be a mere frame if one free-standing thing in it takes this share of its area, or has lines of this share
    // of its length.
    private const double Dominant = 0.6;

    // Walls with two faces have about twice the length of the floor's edge in lines, and a frame has just that length.
    private const double SingleLine = 1.5;

    // A wall outside is a sign of a gap in the outline if it is this share of the building's long side, or turns a corner.
    private const double LongStray = 0.25;

    /// <summary>All of it, up to the outer faces of its walls.</summary>
    public static Polygon Find(Walls walls, FloorQuestions questions)
    {
        (Polygon Shell, Polygon Room)[] found =
            [.. walls.Shut.Pieces().SelectMany(Apart).OrderByDescending(one => one.Shell.Area)];
        if (found is [])
        {
            throw questions.NotClosed(walls.Paths.MaxBy(path => path.Box.LongSide)!, floor: null);
        }

        Polygon shell = questions.FloorAt is { } point
            ? found.Select(one => one.Shell).LastOrDefault(one => one.Holds(point)) ?? throw questions.NoFloorThere()
            : found[0].Shell;
        if (questions.FloorAt is null)
        {
            Region[] apart = [.. found.Where((one, i) => i == 0 || !shell.Covers(one.Shell)).Select(one => Floor(one.Room))];
            if (apart.Length > 1)
            {
                throw questions.SeveralBuildings(walls.Nearest(Regions.Points(shell)[0]), apart);
            }

            if (found.Length > 1 && MayBeFramed(found[1].Shell, shell, walls))
            {
                throw questions.MaybeFrame(walls.Nearest(Regions.Points(shell)[0]), Floor(found[0].Room), Floor(found[1].Room));
            }
        }

        AccountForStrays(shell, Floor(found.First(one => one.Shell == shell).Room), walls, questions);
        return shell;

        // Without what stands in it, since a point there would choose that.
        Region Floor(Polygon room) => room.Without(Regions.Union(found.Select(one => one.Shell).Where(room.Covers)));
    }

    // Each with its largest room. Rooms that only a long wall or line joins are in two buildings.
    private static IEnumerable<(Polygon Shell, Polygon Room)> Apart(Polygon body)
    {
        Polygon[] rooms =
            [.. body.Voids().Where(space => !space.IsNarrowerThan(Sizes.Cavity)).OrderByDescending(one => one.Area)];
        Polygon[] groups = Regions.Union(rooms.Select(room => room.Grown(Sizes.ThickestWall))).Pieces();
        return groups.Select(near => (
            groups.Length == 1 ? body.Filled() : body.Filled().CutTo(near.Filled()).Pieces().MaxBy(one => one.Area)!,
            rooms.First(room => near.Holds(room.Inside()))));
    }

    // Without any opening, the inner one is the inner face of a wall, or a void.
    private static bool MayBeFramed(Polygon inner, Polygon outer, Walls walls)
    {
        ILookup<bool, Stroke> isInner = walls.Lines.SelectMany(Stroke.Of).ToLookup(line => inner.Holds(line.From));
        (double inside, double outside) = (isInner[true].Sum(line => line.Length), isInner[false].Sum(line => line.Length));
        return walls.Openings.Exists(opening => inner.Holds(opening.Line.Middle))
            && (inner.Area > Dominant * outer.Area || (inside > Dominant * outside && outside < SingleLine * outer.Length));
    }

    private static void AccountForStrays(Polygon shell, Region room, Walls walls, FloorQuestions questions)
    {
        Region body = Regions.Union(room, shell.Grown(-Sizes.ThickestWall / 2).Grown(Sizes.ThickestWall / 2));
        Polygon[] strays = [.. walls.Shut.Without(body.Grown(Sizes.ThickestWall)).Pieces()
            .OrderByDescending(stray => stray.Box().LongSide)];
        if (questions.FloorAt is null && strays.FirstOrDefault(IsPartOfOutline) is { } open)
        {
            throw questions.NotClosed(walls.Nearest(open.Inside()), room);
        }

        if (strays is [var longest, ..])
        {
            questions.LeftOutside(walls.Nearest(longest.Inside()));
        }

        bool IsPartOfOutline(Polygon stray) =>
            stray.Box().LongSide > LongStray * body.Box().LongSide || !stray.ConvexHull().IsNarrowerThan(Sizes.ThickestWall);
    }
}
