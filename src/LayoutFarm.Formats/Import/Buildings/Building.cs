using LayoutFarm.Formats.Cad;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>Picks the one building among all that a plan's walls enclose, or asks which it is.</summary>
internal sealed class Building
{
    // An outer line may be a mere frame if what stands free in it takes this share of its area, or has lines of this share of its
    // length.
    private const double Dominant = 0.6;

    // Walls with two faces have about twice the length of the floor's edge in lines, and a frame has just that length.
    private const double SingleLine = 1.5;

    // A wall outside is a sign of a gap in the outline if it is this share of the building's long side, or turns a corner.
    private const double LongStray = 0.25;

    private readonly Walls _walls;
    private readonly FloorQuestions _questions;
    private readonly Polygon[] _porches;
    private readonly Outline[] _outlines;

    // The floor that gaps close between what may be storeys.
    private readonly List<Polygon> _between = [];

    private Building(Walls walls, FloorQuestions questions)
    {
        _walls = walls;
        _questions = questions;
        Polygon[] porches = Porches.Of(walls);
        _porches = porches.Any(questions.IsNamed) ? [] : porches;
        Outline[] closed = Outline.In(walls.Bodies, _porches);
        _outlines = [.. Outline.In(walls.Shut, _porches).SelectMany(whole => Parted(whole, whole.Storeys(closed)))
            .OrderByDescending(one => one.Shell.Area)];
    }

    /// <summary>All of it, up to the outer faces of its walls.</summary>
    public static Region Find(Walls walls, FloorQuestions questions) => new Building(walls, questions).Chosen();

    private Region Chosen()
    {
        if (_outlines is [])
        {
            throw _questions.NoRoom(_walls);
        }

        Outline chosen = _questions.FloorAt is null ? Only()
            : _outlines.LastOrDefault(one => _questions.IsNamed(one.Shell)) ?? throw _questions.NoFloorThere();
        AccountForStrays(chosen);
        Polygon[] porches = [.. _porches.Where(chosen.Shell.Intersects)];
        if (porches is [var largest, ..])
        {
            _questions.OutOfDoors(_walls.Nearest(largest.Inside()), largest, Floor(chosen));
        }

        return chosen.Shell.Without(Regions.Union(porches));
    }

    private Outline[] Parted(Outline whole, Outline[] storeys)
    {
        Polygon[] between = storeys is [] ? []
            : whole.Shell.Without(Regions.Union(storeys.Select(one => one.Shell).Append(_walls.Shut))).Pieces();
        if (between is [] || between.Any(_questions.IsNamed))
        {
            return [whole];
        }

        _between.AddRange(between);
        return storeys;
    }

    private Outline Only()
    {
        Outline largest = _outlines[0];
        CadPath place = _walls.Nearest(Regions.Points(largest.Shell)[0]);
        Outline[] others = _outlines[1..];
        if (others.Where(one => !largest.Shell.Covers(one.Shell)).ToArray() is [_, ..] beside)
        {
            throw _questions.SeveralBuildings(place, [.. beside.Prepend(largest).Select(Floor)],
                _between.MaxBy(space => space.Area), _porches.FirstOrDefault());
        }

        return others is [var inner, ..] && MayBeFramed(others, largest.Shell)
            ? throw _questions.MaybeFrame(place, Floor(largest), Floor(inner))
            : largest;
    }

    // Without what stands in it, since a point there would choose that.
    private Region Floor(Outline outline) =>
        outline.Room.Without(Regions.Union(_outlines.Select(one => one.Shell).Where(outline.Room.Covers)));

    // Without any opening, an inner one is the inner face of a wall, or a void.
    private bool MayBeFramed(Outline[] inner, Polygon outer)
    {
        Region entered = Regions.Union(inner.Select(one => one.Shell)
            .Where(shell => _walls.Openings.Exists(opening => shell.Holds(opening.Line.Middle))));
        ILookup<bool, Stroke> isInner = _walls.Lines.SelectMany(Stroke.Of).ToLookup(line => entered.Holds(line.From));
        (double inside, double outside) = (isInner[true].Sum(line => line.Length), isInner[false].Sum(line => line.Length));
        return entered.Area > Dominant * outer.Area || (inside > Dominant * outside && outside < SingleLine * outer.Length);
    }

    private void AccountForStrays(Outline chosen)
    {
        Region room = Floor(chosen);
        Region body = Regions.Union(room, chosen.Shell.Grown(-Sizes.ThickestWall / 2).Grown(Sizes.ThickestWall / 2));
        Polygon[] strays = [.. _walls.Shut.Without(body.Grown(Sizes.ThickestWall)).Pieces()
            .OrderByDescending(stray => stray.Box().LongSide)];
        if (_questions.FloorAt is null && strays.FirstOrDefault(IsPartOfOutline) is { } open)
        {
            throw _questions.NotClosed(_walls.Nearest(open.Inside()), room);
        }

        if (strays is [var longest, ..])
        {
            _questions.LeftOutside(_walls.Nearest(longest.Inside()));
        }

        bool IsPartOfOutline(Polygon stray) =>
            stray.Box().LongSide > LongStray * body.Box().LongSide || !stray.ConvexHull().IsNarrowerThan(Sizes.ThickestWall);
    }
}
