namespace LayoutFarm.Formats.Import.Layouts;

/// <summary>A department's place, as a table or a drawing gives it.</summary>
/// <param name="Name">What the file calls it.</param>
/// <param name="Box">In the site's coordinates.</param>
/// <param name="Source">Where the file has it.</param>
internal sealed record PlacedDepartment(string Name, Rectangle Box, string Source)
{
    public IReadOnlyList<Door> Doors { get; init; } = [];
}
