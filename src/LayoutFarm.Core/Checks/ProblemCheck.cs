using LayoutFarm.Errors;
using LayoutFarm.Problems;
using LayoutFarm.Text;
using static LayoutFarm.Checks.ValueCheck;

namespace LayoutFarm.Checks;

/// <summary>The rules that every problem obeys, whether it came from a file or from code.</summary>
internal static class ProblemCheck
{
    public static void Require(Problem problem)
    {
        if (FirstFault(problem) is { } fault)
        {
            throw fault.ToException();
        }
    }

    public static ProblemFault? FirstFault(Problem problem) =>
        SiteFault(problem.Site)?.Under("site")
        ?? DepartmentFault(problem.Departments)
        ?? VehicleCheck.FirstFault(problem)
        ?? RelationFault(problem)
        ?? LifeCycleFault(problem)
        ?? (problem.LocationDistances is not null && problem.Unsupported(~(Features.Travel | Features.PlacingRules)) is { } lack
            ? new ProblemFault("locationDistances", $"this makes an assignment problem, and {lack}.")
            : null)
        ?? LocationFault(problem.LocationDistances, problem.Departments.Count)
        ?? FitCheck.FirstFault(problem)
        ?? AccessCheck.FirstFault(problem);

    private static ProblemFault? SiteFault(Site site) =>
        Size("width", site.Width) ?? Size("height", site.Height)
        ?? PartFault(site, "obstacle", site.Obstacles) ?? PartFault(site, "aisle", site.Aisles)
        ?? PartFault(site, "column", site.Columns);

    private static ProblemFault? PartFault(Site site, string kind, IReadOnlyList<Rectangle> parts) =>
        AtMost(Limits.Obstacles, $"{kind}s", parts.Count)
        ?? First($"{kind}s", parts, part => Box(part) ?? (part.Overlap(site.Bounds) is null
            ? new("", $"{site.Describe(kind, part)} lies outside the {site.InWords} site.")
            : null));

    private static ProblemFault? DepartmentFault(IReadOnlyList<Department> departments)
    {
        var ids = new HashSet<string>();
        return departments.Count == 0 ? new("departments", "a problem needs at least one department.")
            : AtMost(Limits.Departments, "departments", departments.Count) ?? First("departments", departments, department =>
                NewId(department.Id, ids, "department")
                ?? (department.Fixed is { } place ? Box(place)?.Under("fixed") : null)
                ?? (department.Shape is { } shape ? Size("width", shape.Width) ?? Size("height", shape.Height) : null)
                ?? Size("area", department.Area)
                ?? AtLeast(1, "maxAspectRatio", department.MaxAspectRatio ?? 1)
                ?? AtLeast(0, "minSide", department.MinSide ?? 0)
                ?? Amount("moveCost", department.MoveCost)
                ?? AtLeast(0, "clearance", department.Clearance)
                ?? (department.Within is { } zone ? Box(zone)?.Under("within") : null)
                ?? (department is { Turn: false, Shape: null }
                    ? new ProblemFault("turn",
                        $"only a rigid department can be kept from turning. Give \"{department.Id}\" a width and a height.")
                    : null));
    }

    private static ProblemFault? RelationFault(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        var products = new HashSet<string>();
        var pairs = new HashSet<(string?, int, int)>();
        Dictionary<string, Quantity> draws = [];
        return FlowsFault(problem.Flows, draws)
            ?? First("products", problem.Products, ProductFault)
            ?? First("closeness", problem.Closeness, ClosenessFault)
            ?? First("apart", problem.Apart, rule => GapFault(rule.A, rule.B, rule.Distance, "apart from"))
            ?? First("near", problem.Near, rule => GapFault(rule.A, rule.B, rule.Distance, "near"))
            ?? AtMost(Limits.Periods, "periods", problem.Periods.Count)
            ?? First("periods", problem.Periods, period => FlowsFault(period.Flows, new(draws)));

        ProblemFault? FlowsFault(IReadOnlyList<Flow> flows, Dictionary<string, Quantity> drawn) =>
            First("flows", flows, flow => FlowFault(flow) ?? DrawFault(flow, drawn));

        ProblemFault? FlowFault(Flow flow) =>
            Known("from", flow.From) ?? Known("to", flow.To)
            ?? Amount("amount", flow.Amount) ?? AtLeast(0, "unitCost", flow.UnitCost)
            ?? LoadFault(flow.Amount, flow.UnitLoad) ?? VehicleCheck.CarrierFault(problem, flow.Vehicle, flow.UnitCost);

        ProblemFault? ProductFault(Product product) =>
            NewId(product.Id, products, "product")
            ?? (product.Route.Count < 2 ? new ProblemFault("route", "a route visits at least two departments.") : null)
            ?? First("route", product.Route, id => Known("", id))
            ?? Amount("demand", product.Demand) ?? AtLeast(0, "unitCost", product.UnitCost)
            ?? LoadFault(product.Demand, product.UnitLoad)
            ?? VehicleCheck.CarrierFault(problem, product.Vehicle, product.UnitCost);

        ProblemFault? ClosenessFault(Closeness wish) =>
            Known("a", wish.A) ?? Known("b", wish.B) ?? Finite("rating", wish.Rating.Value)
            ?? (wish.A == wish.B ? new ProblemFault("b", $"\"{wish.A}\" is rated against itself.")
                : pairs.Add((wish.Chart, Math.Min(index[wish.A], index[wish.B]), Math.Max(index[wish.A], index[wish.B]))) ? null
                : new("", $"\"{wish.A}\" and \"{wish.B}\" are rated twice. A pair counts in both directions."));

        ProblemFault? GapFault(string a, string b, double distance, string kept) =>
            Known("a", a) ?? Known("b", b) ?? AtLeast(0, "distance", distance)
            ?? (a == b ? new ProblemFault("b", $"\"{a}\" cannot be kept {kept} itself.") : null);

        ProblemFault? Known(string key, string id) =>
            index.ContainsKey(id) ? null : new(key, Suggestion.Unknown(id, "a department", index.Keys));
    }

    private static ProblemFault? LoadFault(Quantity amount, double unitLoad) => unitLoad == 1 ? null
        : Size("unitLoad", unitLoad) ?? (Amount("", amount.Over(unitLoad)) is null ? null
            : new("unitLoad", $"must be larger, or there are more than {Figure.Exact(Limits.Magnitude)} trips."));

    private static ProblemFault? DrawFault(Flow flow, Dictionary<string, Quantity> drawn) =>
        flow.SharedDraw is not { } draw || drawn.TryAdd(draw, flow.Amount) || flow.Amount.IsMultipleOf(drawn[draw]) ? null
        : new("amount", $"the flows of the draw \"{draw}\" are shares of one demand. Give them the same distribution, with all "
            + "its figures in proportion.");

    private static ProblemFault? LocationFault(IReadOnlyList<IReadOnlyList<double>>? rows, int size) =>
        rows is null ? null
        : rows.Count != size ? new("locationDistances", $"needs {Figure.Count(size, "row")}, one for each department.")
        : First("locationDistances", rows, row => row.Count != size
            ? new("", $"needs {Figure.Count(size, "distance")}, one for each department.")
            : row.Select(distance => AtLeast(0, "", distance)).FirstOrDefault(fault => fault is not null));

    private static ProblemFault? LifeCycleFault(Problem problem)
    {
        var ids = new HashSet<string>();
        return AtMost(Limits.Departments, "current", problem.Current.Count)
            ?? First("current", problem.Current, placed => NewId(placed.Id, ids, "department") ?? Box(placed.Box))
            ?? AtLeast(0, "moveBudget", problem.MoveBudget ?? 0)
            ?? Size("horizon", problem.Horizon) ?? Amount("changeTime", problem.ChangeTime) ?? TimingFault(problem);
    }

    private static ProblemFault? TimingFault(Problem problem)
    {
        double latest = problem.ChangeTime switch { UniformQuantity q => q.Max, TriangularQuantity q => q.Max, var q => q.Mean };
        return problem.Periods.Count > 0 && (problem.Horizon != 1 || latest > 0)
            ? new(latest > 0 ? "changeTime" : "horizon", "a plan's periods are its horizon. Leave this key out.")
            : latest >= problem.Horizon
            ? new("changeTime", $"must be less than the horizon of {Figure.Exact(problem.Horizon)}, not {Figure.Exact(latest)}.")
            : problem.ChangeTime is LognormalQuantity time && time.DrawnSd(problem.Horizon) is var most && most < time.Sd
            ? new("changeTime.sd", $"must be at most {Figure.Of(most)}. No time within the horizon varies more about this mean.")
            : null;
    }
}
