using LayoutFarm.Constraints;
using LayoutFarm.Errors;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Checks;

/// <summary>Finds, without a search, the plain reasons why a problem can have no feasible layout.</summary>
internal static class FitCheck
{
    // Room for rounding in areas that are meant to fill the site exactly.
    private const double Rounding = 1 + 1e-9;

    public static ProblemFault? FirstFault(Problem problem) =>
        AreaFault(problem)
        ?? ValueCheck.First("departments", problem.Departments, department => ShapeFault(department, problem.Site))
        ?? ValueCheck.First("departments", problem.Departments, department => RoomFault(department, problem.Site))
        ?? FixedFault(problem)
        ?? ApartFault(problem)
        ?? NearFault(problem);

    private static ProblemFault? AreaFault(Problem problem)
    {
        Site site = problem.Site;
        double needed = problem.Departments.Sum(department => department.LeastArea);
        double free = site.FreeArea();
        return needed <= free * Rounding ? null : new("site",
            $"the departments need an area of {Figure.Exact(needed)}"
            + (problem.Departments.Any(d => d.Fixed is null && d.LeastArea > d.Area) ? " at their minimum sides" : "")
            + $", but the {site.InWords} site has {Figure.Exact(free)}"
            + (site.Aisles.Count > 0 ? " clear of obstacles and aisles" : site.Obstacles.Count > 0 ? " clear of obstacles" : "")
            + ". Enlarge the site or shrink the departments.");
    }

    private static ProblemFault? ShapeFault(Department department, Site site)
    {
        if (department.Shape is not { } shape)
        {
            return department.NarrowestSide <= site.ShortSide * Rounding ? null
                : new(department.MinSide == department.NarrowestSide ? "minSide" : "maxAspectRatio",
                    $"\"{department.Id}\" cannot fit: its sides must be at least {Figure.Of(department.NarrowestSide)}, "
                    + $"but the site is {site.InWords}. Relax its shape limit or widen the site.");
        }

        if (shape.ShortSide > site.ShortSide * Rounding || shape.LongSide > site.LongSide * Rounding)
        {
            return new("width", $"\"{department.Id}\" cannot fit: it is {Figure.Size(shape.Width, shape.Height)}, "
                + $"but the site is {site.InWords}.");
        }

        return RectangleRules.ShapeViolations(department, new(0, 0, shape.Width, shape.Height), site).FirstOrDefault() is { } own
            ? new(own.Constraint, $"{own.Message} A rigid department needs no shape limit.")
            : null;
    }

    private static ProblemFault? FixedFault(Problem problem)
    {
        Department[] anchored = [.. problem.Departments.Where(department => department.Fixed is not null)];
        Rectangle[] boxes = [.. anchored.Select(department => department.Fixed.GetValueOrDefault())];
        return RectangleRules.Violations(anchored, boxes, problem.Site)
            .Concat(RectangleRules.GapViolations(problem, i => problem.Departments[i].Fixed)).FirstOrDefault() is { } broken
            ? new($"departments[{problem.IndexById()[broken.Department]}].fixed", broken.Wording) { OfFixedPlace = true }
            : null;
    }

    private static ProblemFault? RoomFault(Department department, Site site)
    {
        if (department is { Fixed: not null } or { Within: null, Clearance: 0, Turn: true })
        {
            return null;
        }

        Rectangle room = department.Room(site);
        string needs = department.Shape is { } sides
            ? $"it is {Figure.Size(sides.Width, sides.Height)}{(department.Turn ? "" : " and may not turn")}"
            : $"it needs an area of {Figure.Of(department.LeastArea)}"
                + (department.NarrowestSide > 0 ? $" with sides of at least {Figure.Of(department.NarrowestSide)}" : "");
        (string key, string leaves) = department.Within is not null ? ("within", "its zone leaves")
            : department.Clearance > 0 ? ("clearance", $"its clearance of {Figure.Of(department.Clearance)} leaves")
            : ("turn", "the site is");
        return department.Fits(room, site.Slack) ? null
            : new(key, $"\"{department.Id}\" cannot fit: {needs}, but {leaves} {Figure.Size(room.Width, room.Height)}.");
    }

    private static ProblemFault? ApartFault(Problem problem)
    {
        Dictionary<string, int> index = problem.Apart.Count > 0 ? problem.IndexById() : [];
        return ValueCheck.First("apart", problem.Apart, rule =>
            WidestGap(problem.Departments[index[rule.A]], problem.Departments[index[rule.B]], problem.Site) is var most
            && most < rule.Distance - problem.Site.Slack
                ? new("distance", $"{new Mention(rule.A)} and {new Mention(rule.B)} cannot be {Figure.Of(rule.Distance)} apart: "
                    + $"the floor that they may stand on allows at most {Figure.Of(most)}.")
                : null);
    }

    private static ProblemFault? NearFault(Problem problem)
    {
        Dictionary<string, int> index = problem.Near.Count > 0 ? problem.IndexById() : [];
        return ValueCheck.First("near", problem.Near, rule =>
            NarrowestGap(problem.Departments[index[rule.A]], problem.Departments[index[rule.B]], problem) is var least
            && least > rule.Distance + problem.Site.Slack
                ? new("distance", $"{new Mention(rule.A)} and {new Mention(rule.B)} cannot be within {Figure.Of(rule.Distance)}: "
                    + $"their other rules keep them at least {Figure.Of(least)} apart.")
                : null);
    }

    private static double NarrowestGap(Department a, Department b, Problem problem) => problem.Apart
        .Where(rule => (rule.A, rule.B) == (a.Id, b.Id) || (rule.A, rule.B) == (b.Id, a.Id))
        .Select(rule => rule.Distance)
        .Concat([a.Clearance, b.Clearance, a.Room(problem.Site).StraightGap(b.Room(problem.Site))])
        .Max();

    // Each is taken as narrow as it can be both ways at once, so the true gap is no wider.
    private static double WidestGap(Department a, Department b, Site site)
    {
        Rectangle first = a.Room(site);
        Rectangle second = b.Room(site);
        double across = Math.Max(first.Right - second.X, second.Right - first.X) - Least(a).Width - Least(b).Width;
        double along = Math.Max(first.Top - second.Y, second.Top - first.Y) - Least(a).Height - Least(b).Height;
        return new Point(Math.Max(0, across), Math.Max(0, along)).DistanceTo(default, Distance.Euclidean);

        static Rectangle Least(Department one) => one.Fixed ?? new(0, 0, one.NarrowestSide, one.NarrowestSide);
    }
}
