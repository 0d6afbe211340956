using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Puts one side of the selected departments in line: with the outermost, or else with one that is fixed.</summary>
/// <param name="Vertical">Whether they move along y.</param>
/// <param name="High">Whether that is their right or their upper side.</param>
internal sealed record Align(bool Vertical, bool High) : GroupEdit
{
    protected override string Verb => "align";

    protected override Spot[] Change(Subject subject)
    {
        var side = new Side(Vertical, High);
        Subject[] selected = [.. Selected(subject)];
        Subject anchor = selected.Length > 1
            ? selected.MaxBy(one => (one.Department.Fixed is not null, (High ? 1 : -1) * side.Of(one.Box)))!
            : throw subject.Refusal("has nothing to be aligned with. Select more with Shift");
        return [.. Named(subject).Select(one => one.Spot.In(side.Put(one.Box, side.Of(anchor.Box))))];
    }
}
