using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Moves the selected departments by so many steps to the right and upwards, as the arrow keys do.</summary>
internal sealed record Nudge(short Right, short Up) : GroupEdit
{
    protected override string Verb => "move";

    protected override bool Repeats => true;

    protected override Spot[] Change(Subject subject)
    {
        Subject[] group = Named(subject);
        Rectangle box = group[0].Box;
        double margin = Guides.StepOf(subject.Problem) * Math.Max(Math.Abs((int)Right), Math.Abs((int)Up));
        double x = new Guides(group, box, margin, vertical: false).Stepped(box.X, box.Width, Right);
        double y = new Guides(group, box, margin, vertical: true).Stepped(box.Y, box.Height, Up);
        return Subject.Following(group, box with { X = x, Y = y });
    }
}
