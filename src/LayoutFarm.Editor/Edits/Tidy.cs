using LayoutFarm.Editor.Drafts;
using LayoutFarm.Geometry;
using LayoutFarm.LifeCycle;

namespace LayoutFarm.Editor.Edits;

/// <summary>
/// Mends small overlaps and closes small gaps with the least movement. Every two departments stay on their sides of each other.
/// </summary>
internal sealed record Tidy : Edit
{
    public override Step Apply(Draft draft)
    {
        Problem problem = draft.Problem;
        if (!draft.IsEditable)
        {
            throw new InputException("This layout cannot be edited.");
        }

        // Going back to today's place, or closing every gap, may take a place that is needed, so it is also tried without.
        Spot[] fitted = [.. draft.Spots.Zip(problem.Departments, (spot, department) => spot.FittedTo(department, problem.Site))];
        Spot[] returned = [.. fitted.Zip(Moves.Today(problem), (spot, today) =>
            today is { } home && !spot.Pinned && Moves.Moved(home, spot.Box, problem.Site)
                && home.Difference(spot.Box) <= LeastShifts.Small(problem) ? spot.In(home) : spot)];
        (Spot[] Spots, bool Closes)[] ways = [(returned, true), (returned, false), (fitted, false)];
        Draft best = ways
            .Select(way => draft.With(Shifted(problem, Shifted(problem, way.Spots, false, way.Closes), true, way.Closes)))
            .Append(draft)
            .MinBy(tidied => tidied.Layout.Violations(problem).Count())!;
        Spot[] changed = [.. best.Spots.Except(draft.Spots)];
        return changed is not [] ? new($"tidy {draft.Titles(changed.Select(spot => spot.Id))}", changed)
            : throw new InputException(draft.Evaluation.Feasible
                ? "There is no small overlap or gap to tidy."
                : "Small shifts cannot mend what is broken. Move a department, or press Improve.");
    }

    private static Spot[] Shifted(Problem problem, Spot[] spots, bool vertical, bool closesGaps)
    {
        var axis = new Segment(vertical, 0, 0, 0);
        var round = new RoundLengths(Guides.StepOf(problem) / 100);
        return [.. spots.Zip(new LeastShifts(problem, spots, axis, closesGaps).Solve(), (spot, shift) =>
            Math.Abs(shift) <= problem.Site.Slack / 10 ? spot
            : spot.In(axis.Align(axis.Align(spot.Box) with { X = round.Typed(axis.Align(spot.Box).X + shift) })))];
    }
}
