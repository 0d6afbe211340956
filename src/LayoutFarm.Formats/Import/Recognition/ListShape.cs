using LayoutFarm.Formats.Import.Options;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>What a list can be, going by the columns that it has.</summary>
internal static class ListShape
{
    /// <summary>The kinds that these columns allow, the likeliest first; none if they are no list's headings.</summary>
    public static TableKind[] Kinds(IEnumerable<Heading> headings, int rows)
    {
        ColumnRole[] roles = [.. headings.Select(heading => heading.Role)];
        bool labelled = roles.Any(IsLabel), counted = roles.Any(IsAmount);
        bool sides = roles.Count(role => role is ColumnRole.Width or ColumnRole.Length or ColumnRole.Height) >= 2;
        bool placed = Any(ColumnRole.X) && Any(ColumnRole.Y);
        bool steps = Any(ColumnRole.Route) || roles.Count(role => role == ColumnRole.Step) >= 2;
        return (Any(ColumnRole.From) && Any(ColumnRole.To)) switch
        {
            true when counted => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            true when Any(ColumnRole.Rating) => [TableKind.Closeness],
            true when Any(ColumnRole.UnitCost) => [TableKind.UnitCosts, TableKind.Flows],
            true => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            _ when Any(ColumnRole.Product) && (steps || Any(ColumnRole.Department)) && !sides && !Any(ColumnRole.Area) =>
                [TableKind.Routes],
            _ when steps && (counted || (labelled && Any(ColumnRole.Route))) => [TableKind.Routes],
            _ when placed && (sides || Any(ColumnRole.Area)) =>
                [TableKind.Departments, TableKind.Obstacles, TableKind.Fixed, TableKind.Today],
            _ when placed && labelled => [TableKind.Today, TableKind.Fixed],
            _ when sides && rows == 1 =>
                labelled ? [TableKind.Departments, TableKind.Site] : [TableKind.Site, TableKind.Departments],
            _ when sides || (Any(ColumnRole.Area) && roles.Length > 1) => [TableKind.Departments],
            _ when Any(ColumnRole.Product) && counted => [TableKind.Demand],
            _ => [],
        };

        bool Any(ColumnRole role) => roles.Contains(role);
    }

    public static bool IsLabel(ColumnRole role) => role is ColumnRole.Id or ColumnRole.Department or ColumnRole.Name;

    public static bool IsAmount(ColumnRole role) =>
        role is ColumnRole.Amount or ColumnRole.Min or ColumnRole.Mode or ColumnRole.Max;

    public static bool IsNumeric(ColumnRole role) => role is not (
        ColumnRole.Skip or ColumnRole.Id or ColumnRole.Department or ColumnRole.Name or ColumnRole.Fixed or ColumnRole.From
        or ColumnRole.To or ColumnRole.Period or ColumnRole.Product or ColumnRole.Route or ColumnRole.Step
        or ColumnRole.Distance);
}
