using LayoutFarm.Constraints;
using LayoutFarm.LifeCycle;

namespace LayoutFarm.Search.Model;

/// <summary>Where the departments of a running plant can stay without paying for a move.</summary>
/// <param name="Places">For each department; null for one that is fixed, new, or no longer fits its place.</param>
/// <param name="Leeway">
/// How far the edges of a department that stays may shift, as a fraction of the site's long side. It is zero unless today's
/// layout breaks a rule, as one typed with rounded figures does.
/// </param>
internal sealed record Homes(Rectangle?[] Places, double Leeway)
{
    // An edge gives this much outwards and the side shrinks by twice as much, which together stay short of a move.
    private const double MostLeeway = 0.33 * Moves.Tolerance;

    public static Homes Of(Problem problem)
    {
        Rectangle[] anchored = [.. problem.Departments.Select(other => other.Fixed).OfType<Rectangle>()];
        Rectangle?[] places = [.. problem.Departments.Zip(Moves.Today(problem), (department, today) =>
            department.Fixed is null && today is { } place && CanStay(department, place, problem.Site, anchored) ? today : null)];
        return new(places, places.Any(place => place is not null) && BreakRule(problem, places) ? MostLeeway : 0);
    }

    private static bool BreakRule(Problem problem, Rectangle?[] places)
    {
        int[] standing = [.. Enumerable.Range(0, places.Length).Where(i => Place(i) is not null)];
        HashSet<string> staying = [.. problem.Departments.Where((_, i) => places[i] is not null).Select(one => one.Id)];
        return RectangleRules
            .Violations([.. standing.Select(i => problem.Departments[i])],
                [.. standing.Select(i => Place(i)!.Value)], problem.Site)
            .Concat(RectangleRules.GapViolations(problem, Place))
            .Any(broken => staying.Overlaps(broken.Wording.Departments));

        Rectangle? Place(int i) => places[i] ?? problem.Departments[i].Fixed;
    }

    private static bool CanStay(Department department, Rectangle place, Site site, Rectangle[] anchored)
    {
        double leeway = MostLeeway * site.LongSide;
        Rectangle inner = place.Grown(-leeway);
        return HasShape(department, place, department.Room(site), leeway)
            && inner.Beyond(department.Room(site)) <= site.Slack
            && site.Obstacles.Concat(anchored).All(solid => inner.Gap(solid) >= department.Clearance)
            && site.Aisles.Concat(department.Shape is null ? [] : site.Columns).All(part => inner.Gap(part) >= 0);
    }

    private static bool HasShape(Department department, Rectangle place, Rectangle room, double leeway)
    {
        if (department.Shape is not { } shape)
        {
            // The allowed sides whose proportions are nearest to today's.
            double area = department.LeastArea;
            double widest = area / Math.Max(department.NarrowestSide, area / room.Width);
            double narrowest = Math.Max(department.NarrowestSide, area / room.Height);
            double width = Math.Max(narrowest, Math.Min(Math.Sqrt(area * place.Width / place.Height), widest));
            return Math.Max(width - place.Width, area / width - place.Height) <= 2 * leeway
                && !(place.LongSide - leeway > place.ShortSide * department.MaxAspectRatio);
        }

        return (Matches(shape.Width, place.Width) && Matches(shape.Height, place.Height))
            || (department.Turn && Matches(shape.Height, place.Width) && Matches(shape.Width, place.Height));

        bool Matches(double side, double today) => side - today <= 2 * leeway && today - side <= leeway;
    }
}
