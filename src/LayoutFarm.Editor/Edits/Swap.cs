using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>Makes two departments change places. Each keeps its area.</summary>
/// <param name="With">The other's position in the problem.</param>
internal sealed record Swap(int With) : Edit
{
    protected override string Verb => "swap";

    protected override Spot[] Change(Subject subject)
    {
        Subject first = subject.Movable();
        Subject second = Subject.Of(subject.Draft, With).Movable();
        return With == Department ? throw subject.Refusal("cannot change places with itself")
            : InRow(first, second, vertical: false) ?? InRow(first, second, vertical: true)
            ?? [InPlaceOf(first, second.Box), InPlaceOf(second, first.Box)];
    }

    // Neighbours that share a whole wall change their order, and together cover the floor that they did.
    private static Spot[]? InRow(Subject first, Subject second, bool vertical)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        Rectangle a = axis.Align(first.Box);
        Rectangle b = axis.Align(second.Box);
        double slack = first.Problem.Site.Slack;
        bool shareWall = Math.Abs(a.GapX(b)) <= slack && Math.Abs(a.Y - b.Y) <= slack && Math.Abs(a.Top - b.Top) <= slack;
        return shareWall ? [first.Spot.In(axis.Align(Past(a, b))), second.Spot.In(axis.Align(Past(b, a)))] : null;

        static Rectangle Past(Rectangle box, Rectangle other) =>
            box with { X = box.X < other.X ? other.Right - box.Width : other.X };
    }

    // It takes the other's centre, and as much of its proportions as it may.
    private static Spot InPlaceOf(Subject subject, Rectangle other)
    {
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

        Rectangle box = spot.Box;
        return subject.KeptInside(
            spot.In(box with { X = other.X + (other.Width - box.Width) / 2, Y = other.Y + (other.Height - box.Height) / 2 }));
    }
}
