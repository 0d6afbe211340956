using System.Text.Json.Nodes;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Layouts;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using static LayoutFarm.Formats.Documents.JsonText;

namespace LayoutFarm.Formats.Problems;

/// <summary>What a problem file keeps of a CAD plan: its place, its lines, and the outlines of today's departments.</summary>
internal static class CadFrameDocument
{
    private const string Outline = "outline";

    public static CadFrame Read(DocumentNode node, string? problemUnits)
    {
        node.Only("a plan", "x", "y", "units", "angle", "lines");
        string? units = node.Optional("units")?.Choice("a unit of length", [.. LengthUnit.All.Select(unit => unit.Symbol)]);
        return units is null || LengthUnit.Named(problemUnits) is not null
            ? new(node.Required("x").Number(), node.Required("y").Number(), units)
            {
                Angle = node.Optional("angle")?.Number() ?? 0,
                Lines = node.Optional("lines")?.Items().Select(line => ReadPoints(line, least: 2)).ToArray() ?? [],
            }
            : throw node.Required("units").Error("the problem needs units of its own, such as m, to be scaled to the plan's.");
    }

    public static JsonObject Write(CadFrame plan) => Map(
        ("x", plan.X),
        ("y", plan.Y),
        ("units", plan.Units),
        ("angle", plan.Angle == 0 ? null : plan.Angle),
        ("lines", plan.Lines.Count == 0 ? null : List(plan.Lines, Write)));

    public static Placement ReadToday(DocumentNode node, NameIndex ids, Dictionary<string, Point[]> outlines)
    {
        Placement placed = RectangleDocument.ReadPlacement(node, ids, Outline);
        if (node.Optional(Outline) is { } corners)
        {
            Point[] ring = ReadPoints(corners, least: 3);
            outlines[placed.Id] = Polygons.Area(ring) > 0 ? ring : throw corners.Error("these corners enclose nothing.");
        }

        return placed;
    }

    public static JsonObject WriteToday(Placement placed, Problem problem)
    {
        JsonObject written = RectangleDocument.Write(placed);
        if (problem.CurrentOutlines.TryGetValue(placed.Id, out Point[]? ring))
        {
            written[Outline] = Write(ring);
        }

        return written;
    }

    private static Point[] ReadPoints(DocumentNode node, int least) =>
        node.Items().Select(number => number.Number()).ToArray() is var numbers && numbers.Length % 2 == 0
        && numbers.Length >= 2 * least && numbers.All(number => Math.Abs(number) <= Limits.Magnitude)
            ? [.. numbers.Chunk(2).Select(pair => new Point(pair[0], pair[1]))]
            : throw node.Error($"give the x and y of at least {least} points, one after the other.");

    private static JsonArray Write(Point[] line) =>
        List(line.SelectMany(point => (double[])[point.X, point.Y]), number => number);
}
