using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Puts a department's lower left corner at a place. Any others that are selected go as far.</summary>
/// <param name="X">Where it was dropped, or what was typed; null to stay.</param>
/// <param name="Y">Likewise.</param>
/// <param name="Reach">How far it may jump to snap; zero for a place that is meant as it is.</param>
internal sealed record Move(double? X = null, double? Y = null, double Reach = 0) : GroupEdit
{
    protected override string Verb => "move";

    protected override Spot[] Change(Subject subject)
    {
        Subject[] group = Named(subject.Movable());
        Rectangle box = subject.Box with { X = X ?? subject.Box.X, Y = Y ?? subject.Box.Y };
        double x = new Guides(group, box, Reach, vertical: false).Start(box.X, box.Width, Reach);
        double y = new Guides(group, box, Reach, vertical: true).Start(box.Y, box.Height, Reach);
        box = box with { X = X is null ? box.X : x, Y = Y is null ? box.Y : y };
        return (Reach > 0 && group is [_] ? RoomInRow.For(subject, box) : null) ?? Subject.Following(group, box);
    }
}
