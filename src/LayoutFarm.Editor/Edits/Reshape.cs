using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Edits;

/// <summary>Changes one side of a department from the keyboard. Its lower left corner stays, and so does the area.</summary>
/// <param name="Vertical">Whether that is the side along y.</param>
/// <param name="Length">What was typed for it, if anything.</param>
/// <param name="Steps">Otherwise, the steps by which it grows.</param>
internal sealed record Reshape(bool Vertical, double? Length = null, short Steps = 0) : DepartmentEdit
{
    // As a share of a side: a limit that is typed as the page shows it counts as that limit.
    private const double Rounding = 1e-3;

    protected override string Verb => "resize";

    protected override bool Repeats => Length is null;

    protected override Spot[] Change(Subject subject)
    {
        var axis = new Segment(Vertical, 0, 0, 0);
        var round = new RoundLengths(Guides.StepOf(subject.Problem));
        Rectangle box = axis.Align(subject.Flexible().Box);
        double wanted = Length ?? round.Typed(round.Down(box.Width) + Steps * round.Step);
        double side = subject.AllowedSide(wanted);

        // A step may end at the limit, but a length that was typed is meant as it is.
        bool refused = Length is null ? side == box.Width : Math.Abs(side - wanted) > Rounding * side;
        return !refused ? [subject.Spot.In(axis.Align(box with { Width = side, Height = subject.Area / side }))]
            : throw subject.Refusal(
                $"must have sides from {Figure.Of(subject.AllowedSide(0))} to {Figure.Of(subject.AllowedSide(double.MaxValue))}");
    }
}
