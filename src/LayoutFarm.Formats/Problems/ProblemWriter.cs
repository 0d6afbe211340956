using System.Globalization;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Layouts;
using static LayoutFarm.Formats.Documents.JsonText;

namespace LayoutFarm.Formats.Problems;

/// <summary>
/// Turns a problem into JSON. Digests of stored runs are made from this: keys keep their order, and a key at its default,
/// every new one included, is left out.
/// </summary>
internal static class ProblemWriter
{
    public static JsonObject Write(Problem problem, int? version) => Map(
        ("version", version),
        ("name", problem.Name.Length > 0 ? problem.Name : null),
        ("source", problem.Source),
        ("units", problem.Units),
        ("currency", problem.Currency),
        ("period", VehicleDocument.Write(problem.Period)),
        ("plan", problem.Cad is { } plan ? CadFrameDocument.Write(plan) : null),
        ("site", Map(
            ("width", problem.Site.Width),
            ("height", problem.Site.Height),
            ("obstacles", Parts(problem.Site, problem.Site.Obstacles)),
            ("aisles", Parts(problem.Site, problem.Site.Aisles)),
            ("columns", Parts(problem.Site, problem.Site.Columns)))),
        ("travel", problem.Travel is { } travel ? Map(("aisleWidth", travel.AisleWidth)) : null),
        ("distance", problem.Distance == Distance.Euclidean ? "euclidean" : null),
        ("departments", List(problem.Departments, Write)),
        ("vehicles", Some(problem.Vehicles, VehicleDocument.Write)),
        ("flows", Some(problem.Flows, flow => Write(flow, problem))),
        ("products", Some(problem.Products, product => Write(product, problem))),
        ("closeness", Some(problem.Closeness, Write)),
        ("apart", Some(problem.Apart, rule => Map(("a", rule.A), ("b", rule.B), ("distance", rule.Distance)))),
        ("near", Some(problem.Near, rule => Map(("a", rule.A), ("b", rule.B), ("distance", rule.Distance)))),
        ("current", Some(problem.Current, placed => CadFrameDocument.WriteToday(placed, problem))),
        ("moveBudget", problem.MoveBudget),
        ("horizon", UnlessOne(problem.Horizon)),
        ("changeTime", UnlessZero(problem.ChangeTime)),
        ("periods", Some(problem.Periods, period => Map(("flows", List(period.Flows, flow => Write(flow, problem)))))),
        ("locationDistances", Some(problem.LocationDistances ?? [], row => List(row, distance => distance))));

    /// <summary>The document as text. A chart gives up to a million plain flows, which are written without nodes.</summary>
    public static string Text(Problem problem, int version)
    {
        JsonObject root = Write(problem with { Flows = [.. problem.Flows.Take(1)] }, version);
        Dictionary<string, string> quoted = problem.Departments.ToDictionary(one => one.Id, one => Line(one.Id));
        return Of(root, root["flows"] is { } first ? new(first, problem.Flows.Skip(1).Select(LineOf)) : null);

        string LineOf(Flow flow) => flow is { Amount: KnownQuantity(var amount), UnitLoad: 1, UnitCost: 1, Draw: null }
            && flow.Vehicle is null && problem.Vehicles.Count < 2
            ? $$"""{"from": {{quoted[flow.From]}}, "to": {{quoted[flow.To]}}, "amount": {{Number(amount)}}}"""
            : Line(Write(flow, problem));
    }

    private static JsonObject Write(Department department) => Map(
        ("id", department.Id),
        ("name", department.Name),
        ("group", department.Group),
        ("area", department.Shape is null ? department.Area : null),
        ("width", department.Shape?.Width),
        ("height", department.Shape?.Height),
        ("maxAspectRatio", department.MaxAspectRatio),
        ("minSide", department.MinSide),
        ("fixed", department.Fixed is { } place ? RectangleDocument.Write(place) : null),
        ("moveCost", UnlessZero(department.MoveCost)),
        ("clearance", department.Clearance > 0 ? department.Clearance : null),
        ("within", department.Within is { } zone ? RectangleDocument.Write(zone) : null),
        ("turn", department.Turn ? null : false),
        ("maxDoors", department.MaxDoors == Department.UsualDoors ? null : department.MaxDoors),
        ("doors", Some(department.Doors, RectangleDocument.Write)));

    private static JsonObject Write(Flow flow, Problem problem) => Map(
        ("from", flow.From),
        ("to", flow.To),
        ("amount", QuantityDocument.Write(flow.Amount)),
        ("unitLoad", UnlessOne(flow.UnitLoad)),
        ("unitCost", UnitCost(flow.UnitCost, flow.Vehicle, problem)),
        ("vehicle", flow.Vehicle),
        ("draw", flow.Draw));

    private static JsonObject Write(Product product, Problem problem) => Map(
        ("id", product.Id),
        ("demand", QuantityDocument.Write(product.Demand)),
        ("route", List(product.Route, id => id)),
        ("unitLoad", UnlessOne(product.UnitLoad)),
        ("unitCost", UnitCost(product.UnitCost, product.Vehicle, problem)),
        ("vehicle", product.Vehicle));

    // Beside several vehicles, a file must say that a flow takes none of them.
    private static double? UnitCost(double cost, string? vehicle, Problem problem) =>
        vehicle is null && problem.Vehicles.Count > 1 ? cost : UnlessOne(cost);

    private static JsonObject Write(Closeness wish) => Map(
        ("a", wish.A),
        ("b", wish.B),
        ("rating", wish.Rating.Letter is { } letter ? letter.ToString() : wish.Rating.Value),
        ("chart", wish.Chart));

    private static JsonArray? Parts(Site site, IReadOnlyList<Rectangle> parts) =>
        Some(parts, part => RectangleDocument.Write(part, site.Names.GetValueOrDefault(part)));

    private static JsonArray? Some<T>(IReadOnlyList<T> items, Func<T, JsonNode?> write) =>
        items.Count > 0 ? List(items, write) : null;

    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);

    private static double? UnlessOne(double value) => value == 1 ? null : value;

    private static JsonNode? UnlessZero(Quantity quantity) =>
        quantity is KnownQuantity(0) ? null : QuantityDocument.Write(quantity);
}
