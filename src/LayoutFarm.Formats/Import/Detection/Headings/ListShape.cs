using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Detection.Headings;

/// <summary>What a list can be, going by the columns that it has.</summary>
internal static class ListShape
{
    /// <summary>The kinds that these columns allow, the likeliest first; none if they are no list's headings.</summary>
    public static TableKind[] Kinds(IReadOnlyList<Heading> headings, int rows = 2)
    {
        ColumnRole[] roles = [.. headings.Select(heading => heading.Role)];
        bool labelled = roles.Any(Roles.IsLabel), counted = roles.Any(Roles.IsAmount);
        bool sides = roles.Count(Roles.IsSide) >= 2;
        bool area = Any(ColumnRole.Area) || Any(ColumnRole.TotalArea);
        bool placed = Any(ColumnRole.X) && Any(ColumnRole.Y);
        bool steps = Any(ColumnRole.Route) || roles.Count(role => role == ColumnRole.Step) >= 2;
        return (Any(ColumnRole.Pair) || (Any(ColumnRole.From) && Any(ColumnRole.To))) switch
        {
            true when counted => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            true when Any(ColumnRole.Rating) => [TableKind.Closeness],
            true when Any(ColumnRole.UnitCost) => [TableKind.UnitCosts, TableKind.Flows],
            true when Any(ColumnRole.Apart) || Any(ColumnRole.Clearance) => [TableKind.Apart],
            true when Any(ColumnRole.Near) => [TableKind.Near],
            true when Any(ColumnRole.Distance) => [TableKind.Distances, TableKind.Apart, TableKind.Near],
            true => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            _ when ListsVehicles(roles) => [TableKind.Vehicles],
            _ when Any(ColumnRole.Product) && (steps || Any(ColumnRole.Department)) && !sides && !area => [TableKind.Routes],
            _ when steps && (counted || (labelled && Any(ColumnRole.Route))) => [TableKind.Routes],
            _ when placed && (sides || area) =>
                [TableKind.Departments, TableKind.Obstacles, TableKind.Fixed, TableKind.Today, TableKind.Zones],
            _ when placed && labelled && Any(ColumnRole.Use) => [TableKind.Doors, TableKind.Today, TableKind.Fixed],
            _ when placed && labelled => [TableKind.Today, TableKind.Fixed, TableKind.Doors],
            _ when sides && rows == 1 =>
                labelled ? [TableKind.Departments, TableKind.Site] : [TableKind.Site, TableKind.Departments],
            _ when sides || (area && roles.Length > 1) => [TableKind.Departments],
            _ when Any(ColumnRole.Product) && (counted || Any(ColumnRole.Batch)) => [TableKind.Demand],
            _ when labelled && headings.Any(heading => Roles.IsProperty(heading.Role) || heading.Counts) =>
                [TableKind.Properties],
            _ when Any(ColumnRole.Horizon) || (rows == 1 && Any(ColumnRole.AisleWidth) && !labelled) => [TableKind.Site],
            _ when !labelled && !Any(ColumnRole.Vehicle) && (Any(ColumnRole.MoveBudget)
                || (roles.All(Roles.IsOfProject) && (Any(ColumnRole.Hours) || Any(ColumnRole.Currency)))) => [TableKind.Site],
            _ => [],
        };

        bool Any(ColumnRole role) => roles.Contains(role);
    }

    // Machines have speeds and hourly rates too, but they have a size, or are headed as machines.
    private static bool ListsVehicles(ColumnRole[] roles) => roles.Contains(ColumnRole.Speed)
        && roles.Contains(ColumnRole.CostPerHour)
        && (roles.Contains(ColumnRole.Vehicle) || (roles.Any(Roles.IsLabel)
            && !roles.Any(role => role is ColumnRole.Department or ColumnRole.Area || Roles.IsSide(role))));
}
