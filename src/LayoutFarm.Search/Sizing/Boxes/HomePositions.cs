using LayoutFarm.Constraints;
using LayoutFarm.LifeCycle;

namespace LayoutFarm.Search.Sizing.Boxes;

/// <summary>Where the departments of a running plant can stay without paying for a move.</summary>
internal sealed class HomePositions
{
    // An edge gives this much outwards and the side shrinks by twice as much, which together stay short of a move.
    private const double MostLeeway = 0.33 * Moves.Tolerance;

    /// <param name="problem">The plant.</param>
    /// <param name="movable">The positions of the departments that are not fixed.</param>
    public HomePositions(Problem problem, int[] movable)
    {
        Rectangle?[] today = Moves.Today(problem);
        Rectangle[] taken = [.. problem.Site.Reserved, .. problem.Departments.Select(other => other.Fixed).OfType<Rectangle>()];
        Places = [.. movable.Select(i =>
            today[i] is { } place && CanStay(problem.Departments[i], place, problem.Site, taken) ? today[i] : null)];

        int[] staying = [.. Enumerable.Range(0, movable.Length).Where(i => Places[i] is not null)];
        bool exact = !RectangleRules.Violations(
            [.. staying.Select(i => problem.Departments[movable[i]])],
            [.. staying.Select(i => Places[i]!.Value)],
            problem.Site with { Obstacles = taken, Aisles = [] }).Any();
        Leeway = exact ? 0 : MostLeeway;
    }

    /// <summary>For each department that is not fixed; null for one that is new or no longer fits its place.</summary>
    public Rectangle?[] Places { get; }

    /// <summary>
    /// How far the edges of a department that stays may shift, as a fraction of the site's long side. It is zero unless
    /// today's layout breaks a rule, as one typed with rounded figures does.
    /// </summary>
    public double Leeway { get; }

    private static bool CanStay(Department department, Rectangle place, Site site, Rectangle[] taken)
    {
        double unit = site.LongSide;
        Box box = Box.Of(place, unit);
        Box floor = Box.Of(site.Bounds, unit);
        Box least = ShapeLimits.Of(department, site).Fit(box);
        double longest = department.Shape?.LongSide ?? (place.ShortSide * department.MaxAspectRatio) ?? place.LongSide;
        return Math.Max(least.HalfWidth - box.HalfWidth, least.HalfHeight - box.HalfHeight) <= MostLeeway
            && Math.Max(place.LongSide - longest, place.ShortSide - department.Shape?.ShortSide ?? 0) <= MostLeeway * unit
            && Math.Abs(box.X - floor.X) + box.HalfWidth - floor.HalfWidth <= MostLeeway
            && Math.Abs(box.Y - floor.Y) + box.HalfHeight - floor.HalfHeight <= MostLeeway
            && taken.All(other => box.Gap(Box.Of(other, unit)) >= -MostLeeway);
    }
}
