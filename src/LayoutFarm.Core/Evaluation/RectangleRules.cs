using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>The constraints on a layout of rectangles.</summary>
internal static class RectangleRules
{
    /// <summary>Areas and ratios may miss by this fraction, and lengths by this fraction of the site's long side.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>The placements in the order of the departments, which they must match one to one.</summary>
    public static Placement[] InProblemOrder(Problem problem, RectangleLayout layout)
    {
        if (Mismatch(problem, layout) is { } fault)
        {
            throw new InputException(fault.Path, fault.Cause);
        }

        Dictionary<string, int> index = problem.IndexById();
        return [.. layout.Departments.OrderBy(placed => index[placed.Id])];
    }

    /// <summary>Why the layout cannot be scored against this problem at all, if it cannot.</summary>
    public static ProblemFault? Mismatch(Problem problem, RectangleLayout layout)
    {
        Dictionary<string, int> index = problem.IndexById();
        var seen = new HashSet<string>();
        foreach ((int i, (string id, double x, double y, double width, double height)) in layout.Departments.Index())
        {
            string? cause = !index.ContainsKey(id) ? Suggestion.Unknown(id, "a department", index.Keys)
                : !seen.Add(id) ? $"\"{id}\" is placed twice."
                : !(width > 0 && height > 0) ? $"the width and height of \"{id}\" must be more than 0."
                : !(Math.Abs(x) + Math.Abs(y) + width + height <= 4 * Limits.Magnitude) ? $"\"{id}\" lies out of range."
                : null;
            if (cause is not null)
            {
                return new($"departments[{i}]", cause);
            }
        }

        return problem.Departments.FirstOrDefault(department => !seen.Contains(department.Id)) is { } missing
            ? new("departments", $"\"{missing.Id}\" is not placed. A layout places every department of its problem.")
            : null;
    }

    public static IEnumerable<Violation> Violations(Problem problem, RectangleLayout layout)
    {
        Placement[] placements = InProblemOrder(problem, layout);
        double slack = Tolerance * problem.Site.LongSide;
        return problem.Departments
            .SelectMany((department, i) => OwnViolations(department, placements[i], problem.Site, slack))
            .Concat(Overlaps(placements, slack));
    }

    private static IEnumerable<Violation> OwnViolations(Department department, Placement placed, Site site, double slack)
    {
        double outside = Math.Max(Math.Max(-placed.X, -placed.Y), Math.Max(placed.Right - site.Width, placed.Top - site.Height));
        if (outside > slack)
        {
            yield return Broken("site", $"reaches {Figure.Of(outside)} beyond the {Figure.Size(site)} site");
        }

        double area = placed.Width * placed.Height;
        if (area < department.Area * (1 - Tolerance))
        {
            yield return Broken("area", $"has an area of {Figure.Exact(area)} but needs {Figure.Exact(department.Area)}");
        }

        double side = Math.Min(placed.Width, placed.Height), ratio = Math.Max(placed.Width, placed.Height) / side;
        if (department.MaxAspectRatio is { } most && ratio > most * (1 + Tolerance))
        {
            yield return Broken("maxAspectRatio", $"has an aspect ratio of {Figure.Of(ratio)}, above its limit of {Figure.Of(most)}");
        }

        if (department.MinSide is { } least && side < least - slack)
        {
            yield return Broken("minSide", $"has a side of {Figure.Of(side)}, below its minimum of {Figure.Of(least)}");
        }

        Violation Broken(string constraint, string how) => new(department.Id, constraint, $"\"{department.Id}\" {how}.");
    }

    private static IEnumerable<Violation> Overlaps(Placement[] placements, double slack)
    {
        for (int i = 0; i < placements.Length; i++)
        {
            for (int j = i + 1; j < placements.Length; j++)
            {
                Placement a = placements[i], b = placements[j];
                double width = Math.Min(a.Right, b.Right) - Math.Max(a.X, b.X);
                double height = Math.Min(a.Top, b.Top) - Math.Max(a.Y, b.Y);
                if (width > slack && height > slack)
                {
                    yield return new(a.Id, "overlap", $"\"{a.Id}\" overlaps \"{b.Id}\" by {Figure.Of(width)} x {Figure.Of(height)}.");
                }
            }
        }
    }
}
