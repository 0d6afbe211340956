using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Moves a department by so many steps to the right and upwards, as the arrow keys do.</summary>
internal sealed record Nudge(short Right, short Up) : Edit
{
    protected override string Verb => "move";

    protected override Spot[] Change(Subject subject)
    {
        Rectangle box = subject.Movable().Box;
        Rectangle near = box.Grown(Guides.StepOf(subject.Problem) * Math.Max(Math.Abs((int)Right), Math.Abs((int)Up)));
        double x = new Guides(subject, near, vertical: false).Stepped(box.X, box.Width, Right);
        double y = new Guides(subject, near, vertical: true).Stepped(box.Y, box.Height, Up);
        return [subject.Spot.In(box with { X = x, Y = y })];
    }
}
