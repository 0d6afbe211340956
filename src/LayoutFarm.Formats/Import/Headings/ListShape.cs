using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Headings;

/// <summary>What a list can be, going by the columns that it has.</summary>
internal static class ListShape
{
    /// <summary>The kinds that these columns allow, the likeliest first; none if they are no list's headings.</summary>
    public static TableKind[] Kinds(IReadOnlyList<Heading> headings, int rows = 2)
    {
        ColumnRole[] roles = [.. headings.Select(heading => heading.Role)];
        bool labelled = roles.Any(IsLabel), counted = roles.Any(IsAmount);
        bool sides = roles.Count(IsSide) >= 2;
        bool area = Any(ColumnRole.Area) || Any(ColumnRole.TotalArea);
        bool placed = Any(ColumnRole.X) && Any(ColumnRole.Y);
        bool steps = Any(ColumnRole.Route) || roles.Count(role => role == ColumnRole.Step) >= 2;
        return (Any(ColumnRole.From) && Any(ColumnRole.To)) switch
        {
            true when counted => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            true when Any(ColumnRole.Rating) => [TableKind.Closeness],
            true when Any(ColumnRole.UnitCost) => [TableKind.UnitCosts, TableKind.Flows],
            true when Any(ColumnRole.Apart) || Any(ColumnRole.Clearance) => [TableKind.Apart],
            true when Any(ColumnRole.Distance) => [TableKind.Distances, TableKind.Apart],
            true => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            _ when Any(ColumnRole.Product) && (steps || Any(ColumnRole.Department)) && !sides && !area => [TableKind.Routes],
            _ when steps && (counted || (labelled && Any(ColumnRole.Route))) => [TableKind.Routes],
            _ when placed && (sides || area) =>
                [TableKind.Departments, TableKind.Obstacles, TableKind.Fixed, TableKind.Today, TableKind.Zones],
            _ when placed && labelled && Any(ColumnRole.Use) => [TableKind.Doors, TableKind.Today, TableKind.Fixed],
            _ when placed && labelled => [TableKind.Today, TableKind.Fixed, TableKind.Doors],
            _ when sides && rows == 1 =>
                labelled ? [TableKind.Departments, TableKind.Site] : [TableKind.Site, TableKind.Departments],
            _ when sides || (area && roles.Length > 1) => [TableKind.Departments],
            _ when Any(ColumnRole.Product) && counted => [TableKind.Demand],
            _ when labelled && headings.Any(heading => IsProperty(heading.Role) || heading.Counts) => [TableKind.Properties],
            _ => [],
        };

        bool Any(ColumnRole role) => roles.Contains(role);
    }

    public static bool IsLabel(ColumnRole role) => role is ColumnRole.Id or ColumnRole.Department or ColumnRole.Name;

    public static bool IsSide(ColumnRole role) => role is ColumnRole.Width or ColumnRole.Length or ColumnRole.Height;

    public static bool IsAmount(ColumnRole role) =>
        role is ColumnRole.Amount or ColumnRole.Min or ColumnRole.Mode or ColumnRole.Max;

    /// <summary>Whether it says something of a department other than its size and place.</summary>
    public static bool IsProperty(ColumnRole role) =>
        role is ColumnRole.MaxAspectRatio or ColumnRole.MinSide or ColumnRole.MoveCost or ColumnRole.Count
            or ColumnRole.Clearance or ColumnRole.MayTurn or ColumnRole.KeepOrientation or ColumnRole.Rotation
            or ColumnRole.MaxDoors;

    public static bool IsNumeric(ColumnRole role) => role is not (
        ColumnRole.Skip or ColumnRole.Id or ColumnRole.Department or ColumnRole.Name or ColumnRole.Fixed or ColumnRole.From
        or ColumnRole.To or ColumnRole.Period or ColumnRole.Product or ColumnRole.Route or ColumnRole.Step
        or ColumnRole.Distance or ColumnRole.MayTurn or ColumnRole.KeepOrientation or ColumnRole.Use
        or ColumnRole.Movable or ColumnRole.Distribution);
}
