using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;
using LayoutFarm.Routing;

namespace LayoutFarm.Editor.Edits;

/// <summary>An edit of a department's doors. After it they count as placed by hand.</summary>
internal abstract record DoorEdit : DepartmentEdit
{
    protected sealed override Spot[] Change(Subject subject) => subject.Problem.Travel is null
        ? throw subject.Refusal("has no doors, since the problem has no aisles")
        : [subject.Spot.WithDoorsByHand(Change(subject, [.. subject.Draft.DoorsOf(Department)]))];

    protected abstract IEnumerable<Door> Change(Subject subject, Door[] doors);

    protected static Door Find(Subject subject, Door[] doors, int door) =>
        door >= 0 && door < doors.Length ? doors[door] : throw subject.Refusal($"has no door number {door}");

    protected static void RequireFreeDoors(Subject subject)
    {
        if (subject.Department.Doors.Count > 0)
        {
            throw subject.Refusal("has the doors that the problem gives it");
        }
    }

    /// <summary>The doors with one as near to a point as it can be. A machine's own doors mirror together to get there.</summary>
    protected static Door[] Moved(Subject subject, Door[] doors, int door, Point to, double reach)
    {
        Door moving = Find(subject, doors, door);
        if (subject.Department.Doors.Count == 0)
        {
            Point at = OnWall(subject, to, reach);
            return [.. doors.Select((other, k) => k == door ? moving with { X = at.X, Y = at.Y } : other)];
        }

        double slack = subject.Problem.Site.Slack;
        Door[][] ways = [.. DoorPlaces.Orientations(subject.Department, subject.Box, slack)];
        if (ways.Length == 1)
        {
            RequireFreeDoors(subject);
        }

        int own = ways.Select(way => Array.FindIndex(way, other => DoorPlaces.StandsFor(moving, other, slack)))
            .FirstOrDefault(index => index >= 0);
        return ways.MinBy(way => way.Select((other, k) => k == own ? Away(other, to) : Stir(other)).Sum())!;

        // Of the ways that bring the door equally near, the one that disturbs the others least.
        double Stir(Door other) => Site.Tolerance * doors.Min(before => Away(other, before.At));
    }

    private static double Away(Door door, Point point) => door.At.DistanceTo(point, Distance.Euclidean);

    // A door snaps to the middle of its wall, where it is best, and otherwise to round numbers.
    private static Point OnWall(Subject subject, Point to, double reach)
    {
        var round = new RoundLengths(reach > 0 ? Guides.StepOf(subject.Problem) : 0);
        Segment wall = DoorPlaces.Fronts(subject.Box, 0).MinBy(side => side.Swept(0).StraightGap(new(to.X, to.Y, 0, 0)));
        double middle = wall.Along(subject.Box.Centre);
        double along = Math.Abs(wall.Along(to) - middle) <= reach ? middle : round.Typed(round.Nearest(wall.Along(to)));
        return wall.PointAt(Math.Clamp(along, wall.From, wall.To));
    }
}
