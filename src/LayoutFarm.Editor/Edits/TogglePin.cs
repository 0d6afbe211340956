using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Pins a department, or frees it.</summary>
internal sealed record TogglePin : Edit
{
    protected override string Verb => "pin or unpin";

    protected override Spot[] Change(Subject subject) => [subject.Movable().Spot with { Pinned = !subject.Spot.Pinned }];
}
