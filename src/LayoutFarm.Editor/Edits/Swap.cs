using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>Makes two departments change places. Each keeps its area.</summary>
/// <param name="With">The other's position in the problem.</param>
/// <param name="Alone">Whether no third department may shift for it.</param>
internal sealed record Swap(int With, bool Alone = false) : DepartmentEdit
{
    protected override string Verb => "swap";

    protected override Subject[] Named(Subject subject) => [subject, Subject.Of(subject.Draft, With)];

    protected override Spot[] Change(Subject subject)
    {
        Subject first = subject.Movable();
        Subject second = Subject.Of(subject.Draft, With).Movable();
        return With == Department ? throw subject.Refusal("cannot change places with itself")
            : (InRow(first, second, vertical: false) ?? InRow(first, second, vertical: true)) is { } row
                && !(Alone && row.Length > 2)
                ? row
            : [InPlaceOf(first, second), InPlaceOf(second, first)];
    }

    // Two of one row change their order and keep their shapes. Those between them shift by the difference in length.
    private static Spot[]? InRow(Subject first, Subject second, bool vertical)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        Rectangle a = axis.Align(first.Box);
        Rectangle b = axis.Align(second.Box);
        double slack = first.Problem.Site.Slack;
        int sharedEdges = (Math.Abs(a.Y - b.Y) <= slack ? 1 : 0) + (Math.Abs(a.Top - b.Top) <= slack ? 1 : 0);

        // A machine need not fill the depth of its row.
        if (a.GapX(b) < -slack || sharedEdges < ((first.Department.Shape ?? second.Department.Shape) is null ? 2 : 1))
        {
            return null;
        }

        Rectangle gap = a.Facing(b) with { Y = Math.Min(a.Y, b.Y), Height = Math.Max(a.Height, b.Height) };
        double shift = a.X < b.X ? b.Width - a.Width : a.Width - b.Width;
        Subject[] between = [.. first.Draft.Spots.Select((_, i) => first with { Index = i })
            .Where(other => Math.Abs(shift) > slack && axis.Align(other.Box).Overlap(gap, slack) is not null)];
        bool canShift = Array.TrueForAll(between, other => other is { Department.Fixed: null, Spot.Pinned: false }
            && axis.Align(other.Box).Beyond(gap) <= slack);
        Spot[] row =
        [
            At(first, a.X < b.X ? b.Right - a.Width : b.X),
            At(second, a.X < b.X ? a.X : a.Right - b.Width),
            .. between.Select(other => At(other, axis.Align(other.Box).X + shift)),
        ];

        // An aisle that crosses the row cannot shift with it.
        bool crossed = Math.Abs(shift) > slack && first.Draft.Lanes.Concat(first.Problem.Site.Reserved)
            .Any(aisle => row.Any(spot => spot.Box.Overlap(aisle, slack) is not null));
        return canShift && !(crossed && first.Draft.BreaksMoreWith(row)) ? row : null;

        Spot At(Subject subject, double start) => subject.Spot.In(axis.Align(axis.Align(subject.Box) with { X = start }));
    }

    // It takes as much of the other's proportions as it may.
    private static Spot InPlaceOf(Subject subject, Subject place)
    {
        Rectangle other = place.Box;
        Spot spot = subject.Spot;
        if (subject.Department.Shape is null)
        {
            double width = subject.AllowedSide(other.Width * Math.Sqrt(subject.Area / other.Area));
            spot = spot.In(spot.Box with { Width = width, Height = subject.Area / width });
        }
        else if (subject.Department.Turn && (spot.Box.Width - spot.Box.Height) * (other.Width - other.Height) < 0)
        {
            spot = spot.Turned();
        }

        return subject.Seated(spot, place);
    }
}
