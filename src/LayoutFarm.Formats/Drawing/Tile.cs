namespace LayoutFarm.Formats.Drawing;

/// <summary>A department as it appears on one floor of a drawing.</summary>
internal sealed record Tile(string Id, string Label, Outline Outline, Role Role);

/// <summary>What a drawing points out about a department.</summary>
internal enum Role
{
    Plain,
    Fixed,
    Moved,
    New,
    Removed,
    Broken,
}
