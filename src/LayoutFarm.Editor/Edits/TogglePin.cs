using LayoutFarm.Editor.Drafts;

namespace LayoutFarm.Editor.Edits;

/// <summary>Pins the selected departments or, if they all are, frees them.</summary>
internal sealed record TogglePin : GroupEdit
{
    protected override string Verb => "pin";

    protected override string VerbFor(Subject subject) => Pins(subject) ? Verb : $"un{Verb}";

    protected override Spot[] Change(Subject subject)
    {
        bool pins = Pins(subject);
        return [.. Named(subject).Select(one => one.Spot with { Pinned = pins })];
    }

    private bool Pins(Subject subject) => Named(subject).Any(one => !one.Spot.Pinned);
}
