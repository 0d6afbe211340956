namespace LayoutFarm.Editor.Drafts;

/// <summary>A change to a draft.</summary>
/// <param name="Label">For example: "move Saw".</param>
/// <param name="Spots">The departments that it changes, as they are afterwards.</param>
internal sealed record Step(string Label, IReadOnlyList<Spot> Spots)
{
    /// <summary>Whether it joins the step before, if that repeats too and has its label. It is not stored.</summary>
    public bool Repeats { get; init; }
}
