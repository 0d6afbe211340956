using System.Text.Json.Nodes;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using static LayoutFarm.Formats.Schemas.Schema;

namespace LayoutFarm.Formats.Schemas;

/// <summary>The JSON Schema of a problem file, for completion and checks in editors.</summary>
internal static class ProblemSchema
{
    public static JsonObject Create() => Schema.File("LayoutFarm problem", ProblemFile.Version, Map("A plant to lay out.",
        ("name", Phrase("What drawings and reports call the problem.")),
        ("source", Phrase("Where the data came from.")),
        ("units", Phrase("The unit of length, such as m or ft.")),
        ("currency", Phrase("The unit of money, such as EUR.")),
        ("period", Either("What amounts, costs and the horizon are counted over.",
            Phrase("Its name, such as year."),
            Map("Its name and hours.",
                ("name", Phrase("What reports call it, such as year.")),
                ("hours", Positive("The hours that are worked in it."))))),
        ("vehicles", List("The kinds of vehicle. With one, every flow takes it.", Map("A kind of vehicle.",
            ("id!", Id("What flows and products call it.")),
            ("speed!", Positive("In the problem's unit of length a second.")),
            ("handlingTime", Number("The seconds for loading and unloading together, in one trip.", least: 0)),
            ("costPerHour!", Number("What one costs for an hour of work, with its driver.", least: 0)),
            ("count", Whole("How many there are. Without it, as many as are needed.", 1, Limits.Vehicles))))),
        ("plan", Map("Where the site's lower left corner lies in the building's CAD plan. A DXF is drawn there.",
            ("x!", Number("In the plan's unit.")),
            ("y!", Number("In the plan's unit.")),
            ("units", Choice("The plan's unit, if it is not the problem's.", LengthUnit.All.Select(unit => unit.Symbol))),
            ("angle", Number("In degrees, anticlockwise from the plan's x to the site's.")),
            ("lines", List("What drawings show beneath the departments.", Points("A line on the site.", least: 2))))),
        ("site!", Map("The floor, with its origin at the lower left.",
            ("width!", Positive("The extent along x.")),
            ("height!", Positive("The extent along y.")),
            ("obstacles", Parts("What nothing may cover, such as the missing corner of an L.")),
            ("aisles", Parts("The aisles that exist already. They stay clear.")),
            ("columns", Parts("What a department with an area may enclose, but no rigid machine or vehicle may cover.")))),
        ("travel", Map("Material moves along aisles, which the search designs, and through doors.",
            ("aisleWidth!", Positive("The least width of an aisle.")))),
        ("distance", Choice("How the distance between two centres is measured.", "rectilinear", "euclidean")),
        ("departments!", List("What goes on the site.", Department(), least: 1)),
        ("flows", Flows("Directed flows. Each counts once.")),
        ("products", List("Flows given as routes.", Map("A product. One draw of its demand drives every leg.",
            ("id!", Id("What the problem calls it.")),
            ("demand!", Quantity("How much is made in each period.")),
            ("route!", List("The departments that it visits, in order.", Id(), least: 2)),
            UnitLoad(),
            UnitCost(),
            Vehicle()))),
        ("closeness", List("Wishes for nearness that are not flows.", Map("A pair, which counts in both directions.",
            ("a!", Id()),
            ("b!", Id()),
            ("rating!", Either("How near the two should be.",
                Choice("From A, absolutely necessary, to X, undesirable.", Rating.Letters.Select(char.ToString)),
                Number("A negative number keeps the pair apart."))),
            ("chart", Phrase("The chart that it belongs to, such as noise."))))),
        ("apart", List("Pairs that must stand apart.", Map("A pair.",
            ("a!", Id()), ("b!", Id()), ("distance!", Number("The least straight gap between them.", least: 0))))),
        ("near", List("Pairs that must stand near each other.", Map("A pair.",
            ("a!", Id()), ("b!", Id()), ("distance!", Number("The greatest straight gap between them.", least: 0))))),
        ("current", List("Today's layout.", Map("Where a department stands today.",
            [("id!", Id()), ("name", Phrase("A label for people.")), .. Box(),
                ("outline", Points("Its corners, if the rectangle is only its main part.", least: 3)),
                ("doors", Doors("Ignored: doors move freely."))]))),
        ("moveBudget", Number("The most that all moves may cost.", 0)),
        ("horizon", Positive("The periods in the product's life.")),
        ("changeTime", Quantity("The periods that pass before the layout changes.")),
        ("periods", List("The periods of a plan that has a layout for each.",
            Map("A period.", ("flows", Flows("Its own flows."))))),
        ("locationDistances", List("For an assignment problem: the distances between its locations.",
            List("From one location to each.", Number("A distance.", least: 0))))));

    private static JsonObject Department() => Map("A department. It needs an area, a width and height, or a fixed place.",
        ("id!", Id("What flows and layouts call it.")),
        ("name", Phrase("What drawings call it.")),
        ("group", Id("What it belongs to. Drawings give each group a colour.")),
        ("area", Positive("The least floor area that it needs.")),
        ("width", Positive("One side of a rigid shape, which may turn.")),
        ("height", Positive("The other side of a rigid shape.")),
        ("maxAspectRatio", Number("The most that its long side may be, as a multiple of its short side.", least: 1)),
        ("minSide", Number("The least that its short side may be.", least: 0)),
        ("fixed", Map("The rectangle that it has in every layout.", Box())),
        ("moveCost", Quantity("What it costs to move it.")),
        ("clearance", Number("The floor on every side that stays clear of other departments and obstacles.", least: 0)),
        ("within", Map("The zone that it must lie in.", Box())),
        ("turn", OfTypes("False keeps a rigid shape's width along x.", "boolean")),
        ("maxDoors", Whole("The most doors that it may have.", 1, Limits.Doors)),
        ("doors", Doors("The doors of a rigid or fixed department, from its lower left corner.")))
        .NeedsOneOf("area", "width height", "fixed");

    private static JsonObject Parts(string about) =>
        List(about, Map("A rectangle.", [("name", Phrase("What drawings call it.")), .. Box()]));

    private static JsonObject Points(string about, int least) => List(about, Number("The x and y of each point."), 2 * least);

    private static JsonObject Doors(string about) => List(about, Map("A point on a wall.",
        ("x!", Number("Its place along x.")),
        ("y!", Number("Its place along y.")),
        ("use", Choice("The one way that material may pass.", "in", "out"))));

    private static JsonObject Flows(string about) => List(about, Map("Material that moves in each period.",
        ("from!", Id()), ("to!", Id()), ("amount!", Quantity("How much moves.")), UnitLoad(), UnitCost(), Vehicle(),
        ("draw", Id("Flows that name the same draw are shares of one demand, and rise and fall together."))));

    private static JsonObject Quantity(string about) => Either(about,
        Number("A known amount.", least: 0),
        Distribution("uniform", "Any amount between two bounds, all equally likely.", "min", "max"),
        Distribution("normal", "A bell-shaped amount that is never negative, and has this mean and sd.", "mean", "sd"),
        Distribution("lognormal", "An amount with a long upper tail. The mean and sd are its own, not its log's.", "mean", "sd"),
        Distribution("triangular", "An amount between two bounds that is likeliest at its mode.", "min", "mode", "max"));

    private static JsonObject Distribution(string name, string about, params string[] keys) =>
        Map(about, [("distribution!", Choice(about, name)), .. keys.Select(key => ($"{key}!", Number($"Its {key}.", least: 0)))]);

    private static (string, JsonObject)[] Box() =>
    [
        ("x!", Number("The left edge.")),
        ("y!", Number("The lower edge.")),
        ("width!", Positive("The extent along x.")),
        ("height!", Positive("The extent along y.")),
    ];

    private static (string, JsonObject) UnitLoad() => ("unitLoad", Positive("How much one trip carries."));

    private static (string, JsonObject) UnitCost() =>
        ("unitCost", Number("The cost of one trip over one unit of distance.", least: 0));

    private static (string, JsonObject) Vehicle() => ("vehicle", Id("The vehicle that carries it, in place of a unitCost."));

    private static JsonObject Id(string about = "A department's id.") => OfTypes(about, "string", "number");
}
