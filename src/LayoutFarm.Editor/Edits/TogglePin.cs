using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Pins a department, or frees it.</summary>
internal sealed record TogglePin : Edit
{
    protected override string Verb => "pin";

    protected override string Label(Subject subject) => subject.Spot.Pinned ? $"un{base.Label(subject)}" : base.Label(subject);

    protected override Spot[] Change(Subject subject) => [subject.Movable().Spot with { Pinned = !subject.Spot.Pinned }];
}
