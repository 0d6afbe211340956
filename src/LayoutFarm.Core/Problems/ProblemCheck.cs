using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>The rules that every problem obeys, whether it came from a file or from code.</summary>
internal static class ProblemCheck
{
    // Room for rounding in areas that are meant to fill the site exactly.
    private const double Rounding = 1 + 1e-9;

    public static void Require(Problem problem)
    {
        if (FirstFault(problem) is { } fault)
        {
            throw new InputException(fault.Path, fault.Cause);
        }
    }

    public static ProblemFault? FirstFault(Problem problem) =>
        Size("site.width", problem.Site.Width)
        ?? Size("site.height", problem.Site.Height)
        ?? DepartmentFault(problem.Departments)
        ?? FlowFault(problem)
        ?? FitFault(problem);

    private static ProblemFault? DepartmentFault(IReadOnlyList<Department> departments)
    {
        if (departments.Count is 0 or > Limits.Departments)
        {
            return new("departments", $"a problem has 1 to {Figure.Whole(Limits.Departments)} departments, "
                + $"not {Figure.Whole(departments.Count)}.");
        }

        var ids = new HashSet<string>();
        return First("departments", departments, department =>
            string.IsNullOrWhiteSpace(department.Id) ? new("id", "the id is empty.")
            : !ids.Add(department.Id) ? new("id", $"\"{department.Id}\" is the id of an earlier department too.")
            : Size("area", department.Area)
                ?? AtLeast(1, "maxAspectRatio", department.MaxAspectRatio ?? 1)
                ?? AtLeast(0, "minSide", department.MinSide ?? 0));
    }

    private static ProblemFault? FlowFault(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        return First("flows", problem.Flows, flow =>
            Known("from", flow.From) ?? Known("to", flow.To)
            ?? QuantityFault("amount", flow.Amount) ?? AtLeast(0, "unitCost", flow.UnitCost));

        ProblemFault? Known(string key, string id) =>
            index.ContainsKey(id) ? null : new(key, Suggestion.Unknown(id, "a department", index.Keys));
    }

    private static ProblemFault? FitFault(Problem problem)
    {
        Site site = problem.Site;
        if (problem.DepartmentArea > site.Area * Rounding)
        {
            return new("site", $"the departments need an area of {Figure.Exact(problem.DepartmentArea)}, but the "
                + $"{Figure.Size(site)} site has {Figure.Exact(site.Area)}. Enlarge the site or shrink the departments.");
        }

        return First("departments", problem.Departments, department =>
            department.NarrowestSide <= site.ShortSide * Rounding ? null
            : new(department.MinSide == department.NarrowestSide ? "minSide" : "maxAspectRatio",
                $"\"{department.Id}\" cannot fit: its sides must be at least {Figure.Of(department.NarrowestSide)}, "
                + $"but the site is {Figure.Size(site)}. Relax its shape limit or widen the site."));
    }

    private static ProblemFault? QuantityFault(string key, Quantity quantity) => quantity switch
    {
        UniformQuantity(var min, var max) => AtLeast(0, $"{key}.min", min) ?? AtLeast(min, $"{key}.max", max),
        TriangularQuantity(var min, var mode, var max) =>
            AtLeast(0, $"{key}.min", min) ?? AtLeast(min, $"{key}.mode", mode) ?? AtLeast(mode, $"{key}.max", max),
        NormalQuantity(var mean, var sd) => AtLeast(0, $"{key}.mean", mean) ?? AtLeast(0, $"{key}.sd", sd),
        _ => AtLeast(0, key, quantity.Mean),
    };

    private static ProblemFault? Size(string key, double value) =>
        value <= 0 ? new(key, $"must be more than 0, not {Figure.Exact(value)}.")
        : AtLeast(1 / Limits.Magnitude, key, value);

    private static ProblemFault? AtLeast(double least, string key, double value) =>
        !double.IsFinite(value) ? new(key, "must be a finite number.")
        : value < least ? new(key, $"must be at least {Figure.Exact(least)}, not {Figure.Exact(value)}.")
        : value > Limits.Magnitude ? new(key, $"must be at most {Figure.Exact(Limits.Magnitude)}. Use larger units.")
        : null;

    private static ProblemFault? First<T>(string key, IReadOnlyList<T> items, Func<T, ProblemFault?> check)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (check(items[i]) is { } fault)
            {
                return fault with { Path = $"{key}[{i}].{fault.Path}" };
            }
        }

        return null;
    }
}
