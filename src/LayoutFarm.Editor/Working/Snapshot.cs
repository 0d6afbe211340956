using LayoutFarm.Editor.Variants;

namespace LayoutFarm.Editor.Working;

/// <summary>The state of the editor at one moment.</summary>
/// <param name="Revision">It rises with every change.</param>
/// <param name="Workspace">As it is stored.</param>
/// <param name="Searching">Whether a search is changing the variant on the page.</param>
/// <param name="Notice">What has just come of a search or a save, if anything has.</param>
internal sealed record Snapshot(long Revision, Workspace Workspace, bool Searching, string? Notice);
