namespace LayoutFarm.Formats.Import;

/// <summary>What a list can be, going by the columns that it has.</summary>
internal static class ListShape
{
    /// <summary>The kinds that these columns allow, the likeliest first; none if they are no list's headings.</summary>
    public static TableKind[] Kinds(IEnumerable<Heading> headings, int rows)
    {
        Role[] roles = [.. headings.Select(heading => heading.Role)];
        bool labelled = roles.Any(IsLabel), counted = roles.Any(IsAmount);
        bool sides = roles.Count(role => role is Role.Width or Role.Length or Role.Height) >= 2;
        bool placed = Any(Role.X) && Any(Role.Y);
        bool steps = Any(Role.Route) || roles.Count(role => role == Role.Step) >= 2;
        return (Any(Role.From) && Any(Role.To)) switch
        {
            true when counted => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            true when Any(Role.Rating) => [TableKind.Closeness],
            true when Any(Role.UnitCost) => [TableKind.UnitCosts, TableKind.Flows],
            true => [TableKind.Flows, TableKind.Period, TableKind.Closeness],
            _ when Any(Role.Product) && (steps || Any(Role.Department)) && !sides && !Any(Role.Area) => [TableKind.Routes],
            _ when steps && (counted || (labelled && Any(Role.Route))) => [TableKind.Routes],
            _ when placed && (sides || Any(Role.Area)) =>
                [TableKind.Departments, TableKind.Obstacles, TableKind.Fixed, TableKind.Today],
            _ when placed && labelled => [TableKind.Today, TableKind.Fixed],
            _ when sides && rows == 1 =>
                labelled ? [TableKind.Departments, TableKind.Site] : [TableKind.Site, TableKind.Departments],
            _ when sides || (Any(Role.Area) && roles.Length > 1) => [TableKind.Departments],
            _ when Any(Role.Product) && counted => [TableKind.Demand],
            _ => [],
        };

        bool Any(Role role) => roles.Contains(role);
    }

    public static bool IsLabel(Role role) => role is Role.Id or Role.Department or Role.Name;

    public static bool IsAmount(Role role) => role is Role.Amount or Role.Min or Role.Mode or Role.Max;

    public static bool IsNumeric(Role role) => role is not (Role.Skip or Role.Id or Role.Department or Role.Name or Role.Fixed
        or Role.From or Role.To or Role.Period or Role.Product or Role.Route or Role.Step or Role.Distance);
}
