using LayoutFarm.Text;

namespace LayoutFarm.Problems;

/// <summary>Tells which <see cref="Features"/> a problem uses, so that no method ignores one silently.</summary>
internal static class FeatureUse
{
    private static readonly (Features Feature, string Words, Func<Problem, bool> IsUsed)[] Table =
    [
        (Features.Obstacles, "obstacles", problem => problem.Site.Obstacles.Count > 0),
        (Features.Obstacles, "existing aisles", problem => problem.Site.Aisles.Count > 0),
        (Features.Fixed, "fixed departments", problem => problem.Departments.Any(department => department.Fixed is not null)),
        (Features.Rigid, "rigid departments", problem => problem.Departments.Any(department => department.Shape is not null)),
        (Features.Closeness, "closeness ratings", problem => problem.Closeness.Count > 0),
        (Features.Current, "a current layout", problem => problem.Current.Count > 0),
        (Features.Periods, "periods", problem => problem.Periods.Count > 0),
        (Features.Locations, "distances between given locations", problem => problem.LocationDistances is not null),
        (Features.Travel, "travel along aisles", problem => problem.Travel is not null),
        (Features.PlacingRules, "clearances", problem => problem.Departments.Any(department => department.Clearance > 0)),
        (Features.PlacingRules, "zones", problem => problem.Departments.Any(department => department.Within is not null)),
        (Features.PlacingRules, "departments kept apart", problem => problem.Apart.Count > 0),
        (Features.PlacingRules, "departments kept near", problem => problem.Near.Count > 0),
        (Features.PlacingRules, "columns among rigid departments",
            problem => problem.Site.Columns.Count > 0 && problem.Departments.Any(one => one is { Shape: not null, Fixed: null })),
        (Features.Snap, "round dimensions", problem => problem.Snap > 0),
        (Features.Start, "a layout to start from", problem => problem.Start is not null),
    ];

    /// <summary>Whether the problem uses any of these features.</summary>
    public static bool Uses(this Problem problem, Features features) => Used(problem, features).Any();

    /// <summary>
    /// The objection of a method that honours only these features, such as "it does not support obstacles or fixed
    /// departments"; null when the problem uses no others.
    /// </summary>
    public static string? Unsupported(this Problem problem, Features supported) =>
        Used(problem, ~supported).ToArray() is [_, ..] used ? $"it does not support {Figure.List(used, "or")}" : null;

    private static IEnumerable<string> Used(Problem problem, Features among) =>
        Table.Where(row => among.HasFlag(row.Feature) && row.IsUsed(problem)).Select(row => row.Words);
}
