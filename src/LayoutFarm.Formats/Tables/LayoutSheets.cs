namespace LayoutFarm.Formats.Tables;

/// <summary>The sheets of the workbook that a layout is written to, by which it is known when it comes back.</summary>
internal static class LayoutSheets
{
    public const string Positions = "Positions";
    public const string Cells = "Cells";
    public const string Costs = "Cost by flow";
    public const string Doors = "Doors";
    public const string Stretches = "Busiest stretches";
    public const string Fleet = "Fleet";
    public const string Summary = "Summary";

    /// <summary>Among the positions, the note of a department that has only the box around it there.</summary>
    public const string NoRectangle = "not a rectangle";

    public static IReadOnlyList<string> All { get; } = [Positions, Cells, Costs, Doors, Stretches, Fleet, Summary];

    public static bool AreIn(IEnumerable<Sheet> workbook) =>
        workbook.Select(sheet => sheet.Name).ToHashSet().IsSupersetOf([Positions, Costs]);
}
