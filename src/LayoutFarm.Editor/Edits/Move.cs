using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Puts a department's lower left corner at a place.</summary>
/// <param name="X">Where it was dropped, or what was typed; null to stay.</param>
/// <param name="Y">Likewise.</param>
/// <param name="Reach">How far it may jump to snap; zero for not at all.</param>
internal sealed record Move(double? X = null, double? Y = null, double Reach = 0) : Edit
{
    protected override string Verb => "move";

    protected override Spot[] Change(Subject subject)
    {
        Rectangle box = subject.Movable().Box with { X = X ?? subject.Box.X, Y = Y ?? subject.Box.Y };
        double x = new Guides(subject, box.Grown(Reach), vertical: false).Start(box.X, box.Width, Reach);
        double y = new Guides(subject, box.Grown(Reach), vertical: true).Start(box.Y, box.Height, Reach);
        return [subject.Spot.In(box with { X = x, Y = y })];
    }
}
