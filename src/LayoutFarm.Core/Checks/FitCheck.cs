using LayoutFarm.Constraints;
using LayoutFarm.Errors;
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
        ?? FixedFault(problem);

    private static ProblemFault? AreaFault(Problem problem)
    {
        Site site = problem.Site;
        double needed = problem.Departments.Sum(department => department.LeastArea);
        double free = site.FreeArea();
        return needed <= free * Rounding ? null : new("site",
            $"the departments need an area of {Figure.Exact(needed)}"
            + (problem.Departments.Any(d => d.Fixed is null && d.LeastArea > d.Area) ? " at their minimum sides" : "")
            + $", but the {site.InWords} site has {Figure.Exact(free)}"
            + (site.Obstacles.Count > 0 ? " clear of obstacles" : "")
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
        return RectangleRules.Violations(anchored, boxes, problem.Site).FirstOrDefault() is { } broken
            ? new($"departments[{problem.IndexById()[broken.Department]}].fixed", $"in its fixed place, {broken.Message}")
            : null;
    }
}
