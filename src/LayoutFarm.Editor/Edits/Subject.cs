using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>The department that an edit is about, with what its own rules allow.</summary>
internal sealed record Subject(Draft Draft, int Index)
{
    // In place of a shape limit, so that a slip of the mouse makes no hair of a department.
    private const double LongestRatio = 100;

    public Problem Problem => Draft.Problem;

    public Department Department => Problem.Departments[Index];

    public Spot Spot => Draft.Spots[Index];

    public Rectangle Box => Spot.Box;

    public string Title => Problem.Titles()[Index];

    /// <summary>The floor that it keeps as its shape changes: what it has, or what it needs if that is more.</summary>
    public double Area => Math.Max(Box.Area, Department.LeastArea);

    /// <summary>The sides that stand at an aisle: those with doors, and then any along an existing one.</summary>
    public IEnumerable<Side> Fronts => Side.WithDoors(Box, Draft.DoorsOf(Index), Problem.Site.Slack)
        .Concat(Side.All.Where(side => Problem.Site.Aisles.Any(aisle => aisle.Gap(Box) <= Problem.Site.Slack
            && Math.Abs((side with { High = !side.High }).Of(aisle) - side.Of(Box)) <= Problem.Site.Slack)));

    public static Subject Of(Draft draft, int index) => index >= 0 && index < draft.Spots.Count
        ? new(draft, index)
        : throw new InputException($"There is no department number {index} to edit.");

    public InputException Refusal(string predicate) => new($"\"{Title}\" {predicate}.");

    public Subject Movable() =>
        Department.Fixed is null ? this : throw Refusal("is fixed by the problem, so it stays where it is");

    public Subject Flexible() =>
        Movable().Department.Shape is null ? this : throw Refusal("is a rigid machine, so it keeps its sides");

    /// <summary>The side nearest to this that a rectangle of its <see cref="Area"/> may have.</summary>
    public double AllowedSide(double side)
    {
        double narrowest = Math.Max(Department.MinSide ?? 0, Math.Sqrt(Area / (Department.MaxAspectRatio ?? LongestRatio)));
        return Math.Clamp(side, narrowest, Math.Max(narrowest, Area / narrowest));
    }

    /// <summary>Some departments as they stand once the first has gone to a box, and the others as far.</summary>
    public static Spot[] Following(Subject[] group, Rectangle first) =>
    [
        group[0].Spot.In(first),
        .. group.Skip(1).Select(one =>
            one.Spot.In(one.Box with { X = one.Box.X + (first.X - group[0].Box.X), Y = one.Box.Y + (first.Y - group[0].Box.Y) })),
    ];

    /// <summary>The gap that it must keep to another department.</summary>
    public double ClearanceFrom(int other) => Math.Max(Department.Clearance, Problem.Departments[other].Clearance);

    /// <summary>
    /// Its spot in a new shape or orientation, where it or another stands now. It keeps that one's front on the aisle, and
    /// otherwise its centre or whichever corner is least in the way.
    /// </summary>
    /// <param name="spot">Where that lies does not matter.</param>
    /// <param name="place">The one whose place it takes.</param>
    public Spot Seated(Spot spot, Subject place)
    {
        Rectangle centred = spot.Box with
        {
            X = place.Box.X + (place.Box.Width - spot.Box.Width) / 2,
            Y = place.Box.Y + (place.Box.Height - spot.Box.Height) / 2,
        };
        Side[] fronts = [.. place.Fronts];
        IEnumerable<Rectangle> seats =
            from x in Along(centred, vertical: false) from both in Along(x, vertical: true) select both;
        return spot.In(seats.Select(KeptInside).MinBy(box => Math.Round(Trespass(box, place.Index) / Problem.Site.Slack)));

        Rectangle[] Along(Rectangle box, bool vertical) => fronts.Any(front => front.Vertical == vertical)
            ? [.. fronts.Where(front => front.Vertical == vertical).Select(front => Flush(box, front))]
            : [box, Flush(box, new(vertical, High: false)), Flush(box, new(vertical, High: true))];

        Rectangle Flush(Rectangle box, Side side) => side.Put(box, side.Of(place.Box));
    }

    // The floor that a box would take from the others, the building and the aisles.
    private double Trespass(Rectangle box, int replaced) => Draft.Spots
        .Select((other, i) => i == Index || i == replaced ? default : other.Box.Grown(ClearanceFrom(i)))
        .Concat(Problem.Site.Reserved).Concat(Department.Shape is null ? [] : Problem.Site.Columns).Concat(Draft.Lanes)
        .Sum(taken => box.Overlap(taken)?.Area ?? 0);

    // Pushed back into the site, as far as it fits, unless the department was parked outside.
    private Rectangle KeptInside(Rectangle box)
    {
        Rectangle room = Problem.Site.Bounds.Grown(-Department.Clearance);
        return box.Overlap(Problem.Site.Bounds) is null ? box : box with
        {
            X = Math.Max(room.X, Math.Min(box.X, room.Right - box.Width)),
            Y = Math.Max(room.Y, Math.Min(box.Y, room.Top - box.Height)),
        };
    }
}
