using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Layouts;

/// <summary>Rectangles in a file: obstacles, fixed places, and the <c>departments</c> of a layout.</summary>
internal static class RectangleDocument
{
    public static Rectangle Read(DocumentNode node) => Sides(node.Only("a rectangle", "x", "y", "width", "height"));

    public static Placement ReadPlacement(DocumentNode node, NameIndex ids) => new(
        ids.Resolve(node.Only("a placed department", "id", "name", "x", "y", "width", "height").Required("id").Text()),
        Sides(node));

    public static RectangleLayout ReadLayout(DocumentNode list, NameIndex ids) =>
        new(list.Items().Select(placed => ReadPlacement(placed, ids)));

    public static JsonObject Write(Rectangle box) => JsonText.Map(Sides(box));

    public static JsonObject Write(Placement placed) => JsonText.Map([("id", placed.Id), .. Sides(placed.Box)]);

    public static JsonArray Write(RectangleLayout layout) => JsonText.List(layout.Departments, Write);

    private static Rectangle Sides(DocumentNode node) => new(
        node.Required("x").Number(), node.Required("y").Number(),
        node.Required("width").Number(), node.Required("height").Number());

    private static (string, JsonNode?)[] Sides(Rectangle box) =>
        [("x", box.X), ("y", box.Y), ("width", box.Width), ("height", box.Height)];
}
