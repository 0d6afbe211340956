namespace LayoutFarm.Formats.Import.Options;

/// <summary>What a layer of a CAD plan shows. <c>--layer NAME=KIND</c> takes these names.</summary>
internal enum LayerKind
{
    Skip,
    Outline,
    Doors,
    Windows,
    Obstacles,
    Columns,
    Aisles,
    Fixed,
    Today,
}
