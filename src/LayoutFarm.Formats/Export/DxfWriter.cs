using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Export;

/// <summary>Writes the few entities that a floor plan needs as DXF release 12, which every CAD program opens.</summary>
/// <param name="plan">Takes the site's coordinates, in which all is given, to the drawing's.</param>
internal sealed class DxfWriter(CadTransform plan)
{
    // Release 12 allows 31 characters in a block's name.
    private const int LongestStem = 18;
    private const int HashLetters = 8;

    private readonly StringBuilder _entities = new();
    private readonly OrderedDictionary<string, string> _blocks = [];
    private readonly OrderedDictionary<string, DxfLayer> _layers = new() { ["0"] = new("0", 7) };

    /// <summary>A closed outline.</summary>
    public void Ring(DxfLayer layer, IEnumerable<Point> corners) => Polyline(layer, closed: true, width: 0, corners);

    public void Ring(DxfLayer layer, Rectangle box) => Ring(layer, box.Corners);

    public void Line(DxfLayer layer, Point from, Point to, double width = 0) => Polyline(layer, closed: false, width, [from, to]);

    /// <summary>A filled triangle, which is a solid whose last two corners coincide.</summary>
    public void Triangle(DxfLayer layer, Point a, Point b, Point c) =>
        Entity("SOLID", layer, [.. At(10, a), .. At(11, b), .. At(12, c), .. At(13, c)]);

    public void Mark(DxfLayer layer, Point at) => Entity("POINT", layer, At(10, at));

    /// <summary>One line of text, centred on a point and turned by an angle in degrees.</summary>
    public void Text(DxfLayer layer, Point centre, double height, double angle, string text) => Entity("TEXT", layer,
        [.. At(10, centre), (40, height * plan.Scale), (1, DxfText.Escape(text)), (50, angle + plan.Angle),
            (72, 1), .. At(11, centre), (73, 2)]);

    /// <summary>Draws a department as one block, which has its id as a hidden attribute.</summary>
    /// <param name="layer">The layer that it is inserted on.</param>
    /// <param name="id">The department's id.</param>
    /// <param name="corner">The block's base point.</param>
    /// <param name="draw">Draws what it holds, where that stands on the site.</param>
    public void Block(DxfLayer layer, string id, Point corner, Action<DxfWriter> draw)
    {
        var inner = new DxfWriter(plan with { Origin = (plan with { Origin = default }).ToPlan(new(-corner.X, -corner.Y)) });
        (int, object)[] attribute = [(40, plan.Scale * plan.Size / 100), (1, DxfText.Escape(id)), (2, DxfNames.IdTag), (70, 1)];
        draw(inner);
        inner.Entity("ATTDEF", layer, [.. inner.At(10, corner), .. attribute, (3, "Department")]);
        foreach (DxfLayer used in inner._layers.Values)
        {
            _layers.TryAdd(used.Name, used);
        }

        // CAD keeps the first block of a name, so a second layout in the same plan needs other names for other shapes.
        string contents = inner._entities.ToString();
        string stem = string.Concat(id.Take(LongestStem).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        string hash = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(contents)))[..HashLetters];
        string name = $"{DxfNames.Block}{stem.ToUpperInvariant()}_{hash}";
        _blocks[name] = contents;
        Entity("INSERT", layer, [(66, 1), (2, name), .. At(10, corner)]);
        Entity("ATTRIB", layer, [.. At(10, corner), .. attribute]);
        Entity("SEQEND", layer);
    }

    /// <summary>The whole file, which opens with <paramref name="covered"/> in view.</summary>
    /// <param name="covered">What the drawing covers.</param>
    /// <param name="units">The code of the unit of length, as in <c>$INSUNITS</c>; 0 for none.</param>
    public string ToText(Rectangle covered, int units)
    {
        Rectangle extent = Rectangle.Around([.. covered.Corners.Select(plan.ToPlan)]);
        var file = new StringBuilder();
        Put(file, (0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, units),
            (9, "$EXTMIN"), (10, extent.X), (20, extent.Y), (9, "$EXTMAX"), (10, extent.Right), (20, extent.Top), (0, "ENDSEC"));
        Put(file, (0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "VPORT"), (70, 1), (0, "VPORT"), (2, "*ACTIVE"), (70, 0),
            (10, 0), (20, 0), (11, 1), (21, 1), (12, extent.Centre.X), (22, extent.Centre.Y), (16, 0), (26, 0), (36, 1),
            (40, 1.2 * extent.Height), (41, extent.Width / extent.Height), (0, "ENDTAB"));
        Put(file, (0, "TABLE"), (2, "LTYPE"), (70, 1),
            (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"), (72, 65), (73, 0), (40, 0), (0, "ENDTAB"));
        Put(file, (0, "TABLE"), (2, "LAYER"), (70, _layers.Count));
        foreach (DxfLayer layer in _layers.Values)
        {
            Put(file, (0, "LAYER"), (2, layer.Name), (70, 0), (62, layer.Off ? -layer.Colour : layer.Colour), (6, "CONTINUOUS"));
        }

        Put(file, (0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "BLOCKS"));
        foreach ((string name, string contents) in _blocks)
        {
            Put(file, (0, "BLOCK"), (8, "0"), (2, name), (70, 2), (10, 0), (20, 0), (30, 0), (3, name));
            Put(file.Append(contents), (0, "ENDBLK"), (8, "0"));
        }

        Put(file, (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
        Put(file.Append(_entities), (0, "ENDSEC"), (0, "EOF"));
        return file.ToString();
    }

    private void Polyline(DxfLayer layer, bool closed, double width, IEnumerable<Point> vertices)
    {
        Entity("POLYLINE", layer, (66, 1), (10, 0), (20, 0), (30, 0), (70, closed ? 1 : 0));
        foreach (Point at in vertices)
        {
            Entity("VERTEX", layer, [.. At(10, at), (40, width * plan.Scale), (41, width * plan.Scale)]);
        }

        Entity("SEQEND", layer);
    }

    private (int, object)[] At(int code, Point point) => [(code, plan.ToPlan(point).X), (code + 10, plan.ToPlan(point).Y)];

    private void Entity(string type, DxfLayer layer, params ReadOnlySpan<(int, object)> groups)
    {
        _layers.TryAdd(layer.Name, layer);
        (int, object)[] colour = layer.OwnColour is { } own ? [(62, own)] : [];
        Put(_entities, [(0, type), (8, layer.Name), .. colour, .. groups]);
    }

    private static void Put(StringBuilder text, params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach ((int code, object value) in groups)
        {
            // Fifteen digits leave out the noise of scaling and shifting.
            text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{value:G15}\r\n");
        }
    }
}
