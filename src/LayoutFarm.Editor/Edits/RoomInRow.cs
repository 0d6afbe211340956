using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>Makes room for a department that is dropped into a row, by pushing the others along it.</summary>
internal sealed class RoomInRow
{
    // Of the shallower of the two. A box that covers less of another's depth is not in its row.
    private const double LeastShared = 0.5;

    // With more departments, routing the plant on trial would keep the planner waiting, so every lane stays.
    private const int MostRerouted = 150;

    private readonly Subject _subject;
    private readonly Segment _axis;
    private readonly double _slack;

    // With x along the row: every department, and what none may be pushed onto.
    private readonly Rectangle[] _boxes;
    private readonly Rectangle[] _aisles;

    private RoomInRow(Subject subject, bool vertical, IEnumerable<Rectangle> lanes)
    {
        (_subject, _axis, _slack) = (subject, new(vertical, 0, 0, 0), subject.Problem.Site.Slack);
        _boxes = [.. subject.Draft.Spots.Select(spot => _axis.Align(spot.Box))];
        _aisles = [.. subject.Problem.Site.Aisles.Concat(lanes).Select(box => _axis.Align(box))];
    }

    /// <summary>The department and those that give way; null if it is in no row, or the row has no room.</summary>
    /// <remarks>Vehicles cut across any free floor, so their present lanes are given up if they find other ways.</remarks>
    public static Spot[]? For(Subject subject, Rectangle dropped) => Fewest(subject, dropped, lanes: []) is not { } spots ? null
        : Fewest(subject, dropped, subject.Draft.Lanes)
            ?? (subject.Draft.Spots.Count > MostRerouted || subject.Draft.BreaksMoreWith(spots) ? null : spots);

    private static Spot[]? Fewest(Subject subject, Rectangle dropped, IEnumerable<Rectangle> lanes) => ((bool[])[false, true])
        .Select(vertical => new RoomInRow(subject, vertical, lanes).Insert(dropped))
        .Where(spots => spots is { Length: > 1 })
        .MinBy(spots => spots!.Length);

    private Spot[]? Insert(Rectangle dropped)
    {
        Rectangle box = _axis.Align(dropped);
        int[] covered = [.. Enumerable.Range(0, _boxes.Length).Where(i => i != _subject.Index && box.GapX(_boxes[i]) < -_slack
            && -box.GapY(_boxes[i]) >= LeastShared * Math.Min(box.Height, _boxes[i].Height))];
        if (covered is [])
        {
            return null;
        }

        Subject host = _subject with { Index = covered.MinBy(i => box.GapX(_boxes[i])) };

        // Where one side has too little room, the other may have the rest.
        box = InRowOf(host, box);
        double middle = box.Centre.X;
        double right = Push(box, middle, direction: 1).Lack, left = Push(box, middle, direction: -1).Lack;
        box = box with { X = box.X - right + left };
        (Dictionary<int, Rectangle> Moved, double Lack)[] sides = [Push(box, middle, 1), Push(box, middle, -1)];
        return Math.Abs(left - right) > box.Width || sides.Any(side => side.Lack > _slack) ? null :
        [
            _subject.Spot.In(_axis.Align(box)),
            .. sides.SelectMany(side => side.Moved).Select(one => _subject.Draft.Spots[one.Key].In(_axis.Align(one.Value))),
        ];
    }

    // It takes the row's depth if it may, and the row's front.
    private Rectangle InRowOf(Subject host, Rectangle box)
    {
        Rectangle row = _boxes[host.Index];
        if (_subject.Department.Shape is null && (host.Department.Shape is null || box.Height > row.Height))
        {
            double depth = _subject.AllowedSide(row.Height);
            box = new(box.Centre.X - _subject.Area / depth / 2, box.Centre.Y - depth / 2, _subject.Area / depth, depth);
        }

        bool high = host.Fronts.Where(front => front.Vertical != _axis.Vertical).Select(front => front.High)
            .FirstOrDefault(Math.Abs(box.Top - row.Top) < Math.Abs(box.Y - row.Y));
        return box with { Y = high ? row.Top - box.Height : row.Y };
    }

    // Pushes all that lies beyond the middle away from a box, and tells by how much the room falls short.
    private (Dictionary<int, Rectangle> Moved, double Lack) Push(Rectangle box, double middle, int direction)
    {
        List<(int Index, Rectangle From, Rectangle To)> pushers = [(_subject.Index, box with { X = middle, Width = 0 }, box)];
        double lack = 0;
        foreach (int i in Enumerable.Range(0, _boxes.Length)
            .Where(i => i != _subject.Index && _boxes[i].Centre.X >= middle == direction > 0)
            .OrderBy(i => direction * _boxes[i].Centre.X))
        {
            Subject other = _subject with { Index = i };
            double shift = pushers.Max(pusher => Intrusion(pusher.To, _boxes[i], other.ClearanceFrom(pusher.Index), direction));
            if (shift > _slack && other is { Department.Fixed: null, Spot.Pinned: false })
            {
                pushers.Add((i, _boxes[i], _boxes[i] with { X = _boxes[i].X + direction * shift }));
            }
            else
            {
                lack = Math.Max(lack, shift);
            }
        }

        return (
            pushers.Skip(1).ToDictionary(pusher => pusher.Index, pusher => pusher.To),
            Math.Max(lack, pushers.Max(pusher => Trespass(pusher.Index, pusher.From, pusher.To, direction))));
    }

    // How far a department has gone beyond its room, or onto something of the building or an aisle that lay ahead of it.
    private double Trespass(int index, Rectangle from, Rectangle to, int direction)
    {
        Site site = _subject.Problem.Site;
        Department department = _subject.Problem.Departments[index];
        Rectangle room = _axis.Align(department.Room(site));
        IEnumerable<(Rectangle Box, double Gap)> stops =
        [
            .. site.Obstacles.Select(box => (_axis.Align(box), department.Clearance)),
            .. department.Shape is null ? [] : site.Columns.Select(box => (_axis.Align(box), 0.0)),
            .. _aisles.Select(box => (box, 0.0)),
        ];
        return stops.Where(stop => direction * (stop.Box.Centre.X - from.Centre.X) >= 0)
            .Select(stop => Intrusion(to, stop.Box, stop.Gap, direction))
            .Append(direction > 0 ? to.Right - room.Right : room.X - to.X).Append(0).Max();
    }

    // How far something ahead would have to go to be clear of a box; zero if they are not in line.
    private double Intrusion(Rectangle box, Rectangle ahead, double gap, int direction) =>
        box.GapY(ahead) >= gap - _slack ? 0 : gap + (direction > 0 ? box.Right - ahead.X : ahead.Right - box.X);
}
