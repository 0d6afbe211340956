using System.Collections.ObjectModel;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Problems;

/// <summary>Turns a document into a checked problem.</summary>
internal static class ProblemReader
{
    public static Problem Read(DocumentNode root, string defaultName)
    {
        if (root.Optional("site") is null && (root.Optional("problem") ?? root.Optional("factors")) is not null)
        {
            throw root.Error(LayoutKinds.Readers.Any(kind => root.Optional(kind.Key) is not null)
                ? "this is a layout, not a problem. The problem comes first and its layout second."
                : "this is a study, not a problem. Give it to layoutfarm run.");
        }

        root.TopLevel("a problem", ProblemFile.Version, "name", "source", "units", "site", "distance", "departments", "flows",
            "products", "closeness", "current", "horizon", "changeTime", "periods", "locationDistances", "travel", "apart",
            "near", "plan", "moveBudget", "currency", "period", "vehicles");
        Site site = ReadSite(root.Required("site"));
        Department[] departments = [.. root.Required("departments").Items().Select(ReadDepartment)];
        var ids = new NameIndex(departments.Select(department => department.Id));
        Dictionary<string, Geometry.Point[]> outlines = [];
        var vehicles = new VehicleDocument(root.Optional("vehicles"));
        var problem = new Problem
        {
            Name = root.Optional("name")?.Text() ?? defaultName,
            Source = root.Optional("source")?.Text(),
            Units = root.Optional("units")?.Text(),
            Currency = root.Optional("currency")?.Text() is { Length: > 0 } currency ? currency : null,
            Period = VehicleDocument.ReadPeriod(root.Optional("period")),
            Vehicles = vehicles.Vehicles,
            Cad = root.Optional("plan") is { } plan ? CadFrameDocument.Read(plan, root.Optional("units")?.Text()) : null,
            Site = site,
            Distance = root.Optional("distance")?.Choice("a distance", "rectilinear", "euclidean") is "euclidean"
                ? Distance.Euclidean
                : Distance.Rectilinear,
            Travel = root.Optional("travel") is { } travel
                ? new Travel(travel.Only("travel", "aisleWidth").Required("aisleWidth").Number())
                : null,
            Departments = departments,
            Apart = List(root, "apart", rule => ReadGap(rule, "a separation", ids, (a, b, gap) => new Separation(a, b, gap))),
            Near = List(root, "near", rule => ReadGap(rule, "a pair to keep near", ids, (a, b, gap) => new Nearness(a, b, gap))),
            Flows = List(root, "flows", flow => ReadFlow(flow, ids, vehicles)),
            Products = List(root, "products", product => ReadProduct(product, ids, vehicles)),
            Closeness = List(root, "closeness", wish => ReadCloseness(wish, ids)),
            Current = List(root, "current", placed => CadFrameDocument.ReadToday(placed, ids, outlines)),
            CurrentOutlines = outlines,
            MoveBudget = root.Optional("moveBudget")?.Number(),
            Horizon = root.Optional("horizon")?.Number() ?? 1,
            ChangeTime = QuantityDocument.Read(root.Optional("changeTime")),
            Periods = List(root, "periods", period =>
                new Period(List(period.Only("a period", "flows"), "flows", flow => ReadFlow(flow, ids, vehicles)))),
            LocationDistances = root.Optional("locationDistances")?.Items()
                .Select(row => row.Items().Select(cell => cell.Number()).ToArray()).ToArray(),
        };
        return ProblemCheck.FirstFault(problem) is { } fault ? throw root.Error(fault) : problem;
    }

    private static Site ReadSite(DocumentNode node)
    {
        node.Only("a site", "width", "height", "obstacles", "aisles", "columns");
        Dictionary<Rectangle, string> names = [];
        return new(node.Required("width").Number(), node.Required("height").Number())
        {
            Obstacles = Parts("obstacles"),
            Aisles = Parts("aisles"),
            Columns = Parts("columns"),
            // The one empty dictionary keeps a plain site equal to one that was made in code.
            Names = names.Count > 0 ? names : ReadOnlyDictionary<Rectangle, string>.Empty,
        };

        Rectangle[] Parts(string key) => List(node, key, part => RectangleDocument.ReadNamed(part, names));
    }

    private static Department ReadDepartment(DocumentNode node)
    {
        node.Only("a department", "id", "name", "area", "width", "height", "maxAspectRatio", "minSide", "fixed", "moveCost",
            "clearance", "within", "turn", "maxDoors", "doors", "group");
        string id = node.Required("id").Text();
        Rectangle? place = node.Optional("fixed") is { } box ? RectangleDocument.Read(box) : null;
        double? area = node.Optional("area")?.Number();
        Department sized = (node.Optional("width") ?? node.Optional("height")) is null
            ? new(id, area ?? place?.Area ?? throw node.Error($"\"{id}\" needs an area, or a width and a height."))
            : Department.Rigid(id, node.Required("width").Number(), node.Required("height").Number());
        if (Math.Abs(sized.Area - area ?? 0) > Site.Tolerance * Math.Abs(sized.Area))
        {
            throw node.Required("area").Error($"the width and height of \"{id}\" make an area of {Figure.Exact(sized.Area)}. "
                + "Give the area alone for a flexible shape, or the sides alone for a rigid one.");
        }

        return sized with
        {
            Name = node.Optional("name")?.Text() is { Length: > 0 } name ? name : null,
            Group = node.Optional("group")?.Text() is { Length: > 0 } group ? group : null,
            MaxAspectRatio = node.Optional("maxAspectRatio")?.Number(),
            MinSide = node.Optional("minSide")?.Number(),
            Fixed = place,
            MoveCost = QuantityDocument.Read(node.Optional("moveCost")),
            Clearance = node.Optional("clearance")?.Number() ?? 0,
            Within = node.Optional("within") is { } zone ? RectangleDocument.Read(zone) : null,
            Turn = node.Optional("turn")?.Choice("a truth value", "true", "false", "yes", "no") is not ("false" or "no"),
            MaxDoors = (int?)node.Optional("maxDoors")?.Whole(1, Limits.Doors) ?? Department.UsualDoors,
            Doors = List(node, "doors", RectangleDocument.ReadDoor),
        };
    }

    private static T ReadGap<T>(DocumentNode node, string kind, NameIndex ids, Func<string, string, double, T> rule) => rule(
        ids.Resolve(node.Only(kind, "a", "b", "distance").Required("a").Text()),
        ids.Resolve(node.Required("b").Text()),
        node.Required("distance").Number());

    private static Flow ReadFlow(DocumentNode node, NameIndex ids, VehicleDocument vehicles)
    {
        node.Only("a flow", "from", "to", "amount", "unitLoad", "unitCost", "draw", "vehicle");
        string from = ids.Resolve(node.Required("from").Text()), to = ids.Resolve(node.Required("to").Text());
        return new(from, to, QuantityDocument.Read(node.Required("amount")))
        {
            UnitLoad = node.Optional("unitLoad")?.Number() ?? 1,
            UnitCost = node.Optional("unitCost")?.Number() ?? 1,
            Vehicle = vehicles.NamedBy(node),
            Draw = node.Optional("draw")?.Text() is { Length: > 0 } draw ? draw : null,
        };
    }

    private static Product ReadProduct(DocumentNode node, NameIndex ids, VehicleDocument vehicles)
    {
        node.Only("a product", "id", "demand", "route", "unitLoad", "unitCost", "vehicle");
        string[] route = [.. node.Required("route").Items().Select(stop => ids.Resolve(stop.Text()))];
        return new(node.Required("id").Text(), QuantityDocument.Read(node.Required("demand")), route)
        {
            UnitLoad = node.Optional("unitLoad")?.Number() ?? 1,
            UnitCost = node.Optional("unitCost")?.Number() ?? 1,
            Vehicle = vehicles.NamedBy(node),
        };
    }

    private static Closeness ReadCloseness(DocumentNode node, NameIndex ids)
    {
        DocumentNode given = node.Only("a closeness rating", "a", "b", "rating", "chart").Required("rating");
        string text = given.Text().ToUpperInvariant();
        Rating rating = text is [var letter] && Rating.Letters.Contains(letter) ? Rating.OfLetter(letter)
            : text.Any(char.IsAsciiDigit) ? Rating.OfNumber(given.Number())
            : throw given.Expected("A, E, I, O, U, X or a number");
        return new(ids.Resolve(node.Required("a").Text()), ids.Resolve(node.Required("b").Text()), rating)
        {
            Chart = node.Optional("chart")?.Text(),
        };
    }

    private static T[] List<T>(DocumentNode parent, string key, Func<DocumentNode, T> read) =>
        [.. parent.Optional(key)?.Items().Select(read) ?? []];
}
