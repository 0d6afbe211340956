using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Layouts;

/// <summary>Rectangles in a file: obstacles, fixed places, and the <c>departments</c> of a layout.</summary>
internal static class RectangleDocument
{
    public static Rectangle Read(DocumentNode node) => Sides(node.Only("a rectangle", "x", "y", "width", "height"));

    /// <summary>An obstacle, an aisle or a column, whose name joins <paramref name="names"/>.</summary>
    public static Rectangle ReadNamed(DocumentNode node, Dictionary<Rectangle, string> names)
    {
        Rectangle box = Sides(node.Only("a rectangle", "name", "x", "y", "width", "height"));
        if (node.Optional("name")?.Text() is { Length: > 0 } name)
        {
            names.TryAdd(box, name);
        }

        return box;
    }

    public static Placement ReadPlacement(DocumentNode node, NameIndex ids, params string[] moreKeys)
    {
        node.Only("a placed department", ["id", "name", "x", "y", "width", "height", "doors", .. moreKeys]);
        return new(ids.Resolve(node.Required("id").Text()), Sides(node));
    }

    public static RectangleLayout ReadLayout(DocumentNode list, NameIndex ids)
    {
        Placement[] placements = [.. list.Items().Select(placed => ReadPlacement(placed, ids))];
        Dictionary<string, IReadOnlyList<Door>> doors = [];
        foreach ((DocumentNode node, Placement placed) in list.Items().Zip(placements))
        {
            if (node.Optional("doors") is { } own)
            {
                doors[placed.Id] = [.. own.Items().Select(ReadDoor)];
            }
        }

        return new(placements) { Doors = doors };
    }

    public static Door ReadDoor(DocumentNode node) => new(
        node.Only("a door", "x", "y", "use").Required("x").Number(),
        node.Required("y").Number(),
        node.Optional("use")?.Choice("a door's use", "in", "out") switch
        {
            "in" => DoorUse.In,
            "out" => DoorUse.Out,
            _ => DoorUse.Both,
        });

    public static JsonObject Write(Rectangle box) => JsonText.Map(Sides(box));

    public static JsonObject Write(Rectangle box, string? name) => JsonText.Map([("name", name), .. Sides(box)]);

    public static JsonObject Write(Placement placed) => Write(placed, doors: null);

    public static JsonObject Write(Door door) =>
        JsonText.Map(("x", door.X), ("y", door.Y), ("use", door.OneWay));

    public static JsonArray Write(RectangleLayout layout) =>
        JsonText.List(layout.Departments, placed => Write(placed, layout.Doors.GetValueOrDefault(placed.Id)));

    private static JsonObject Write(Placement placed, IReadOnlyList<Door>? doors) =>
        JsonText.Map([("id", placed.Id), .. Sides(placed.Box), ("doors", doors is null ? null : JsonText.List(doors, Write))]);

    private static Rectangle Sides(DocumentNode node) => new(
        node.Required("x").Number(), node.Required("y").Number(),
        node.Required("width").Number(), node.Required("height").Number());

    private static (string, JsonNode?)[] Sides(Rectangle box) =>
        [("x", box.X), ("y", box.Y), ("width", box.Width), ("height", box.Height)];
}
