using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;

namespace LayoutFarm.Editor.Edits;

/// <summary>Changes one side of a department from the keyboard. Its lower left corner stays, and so does the area.</summary>
/// <param name="Vertical">Whether that is the side along y.</param>
/// <param name="Length">What was typed for it, if anything.</param>
/// <param name="Steps">Otherwise, the steps by which it grows.</param>
internal sealed record Reshape(bool Vertical, double? Length = null, short Steps = 0) : Edit
{
    protected override string Verb => "resize";

    protected override Spot[] Change(Subject subject)
    {
        var axis = new Segment(Vertical, 0, 0, 0);
        var round = new RoundLengths(Guides.StepOf(subject.Problem));
        Rectangle box = axis.Align(subject.Flexible().Box);
        double side = subject.AllowedSide(Length ?? round.Typed(round.Down(box.Width) + Steps * round.Step));
        return Math.Abs(side - box.Width) > subject.Problem.Site.Slack || box.Area < subject.Area
            ? [subject.Spot.In(axis.Align(box with { Width = side, Height = subject.Area / side }))]
            : Length is { } typed && Math.Abs(typed - side) <= subject.Problem.Site.Slack ? [subject.Spot]
            : throw subject.Refusal("is at the limit that the problem sets to its shape");
    }
}
