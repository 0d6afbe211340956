using System.Globalization;
using System.Text;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Export;

/// <summary>Writes the few entities that a floor plan needs as DXF release 12, which every CAD program opens.</summary>
internal sealed class DxfWriter
{
    // Release 12 allows 255 characters, and an escaped letter takes seven.
    private const int LongestText = 250;

    private readonly StringBuilder _entities = new();
    private readonly OrderedDictionary<string, DxfLayer> _layers = new() { ["0"] = new("0", 7) };

    /// <summary>A closed outline.</summary>
    public void Ring(DxfLayer layer, IEnumerable<Point> corners) => Polyline(layer, closed: true, width: 0, corners);

    public void Ring(DxfLayer layer, Rectangle box) => Ring(layer, Outline.Of(box).Rings[0]);

    public void Line(DxfLayer layer, Point from, Point to, double width = 0) => Polyline(layer, closed: false, width, [from, to]);

    /// <summary>A filled triangle, which is a solid whose last two corners coincide.</summary>
    public void Triangle(DxfLayer layer, Point a, Point b, Point c) =>
        Entity("SOLID", layer, (10, a.X), (20, a.Y), (11, b.X), (21, b.Y), (12, c.X), (22, c.Y), (13, c.X), (23, c.Y));

    /// <summary>One line of text, centred on a point and turned by an angle in degrees.</summary>
    public void Text(DxfLayer layer, Point centre, double height, double angle, string text) => Entity("TEXT", layer,
        (10, centre.X), (20, centre.Y), (40, height), (1, Escape(text)), (50, angle),
        (72, 1), (11, centre.X), (21, centre.Y), (73, 2));

    /// <summary>The whole file, which opens with <paramref name="extent"/> in view.</summary>
    /// <param name="extent">What the drawing covers.</param>
    /// <param name="units">The code of the unit of length, as in <c>$INSUNITS</c>; 0 for none.</param>
    public string ToText(Rectangle extent, int units)
    {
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

        Put(file, (0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"));
        Put(file.Append(_entities), (0, "ENDSEC"), (0, "EOF"));
        return file.ToString();
    }

    private void Polyline(DxfLayer layer, bool closed, double width, IEnumerable<Point> vertices)
    {
        Entity("POLYLINE", layer, (66, 1), (10, 0), (20, 0), (30, 0), (70, closed ? 1 : 0));
        foreach (Point at in vertices)
        {
            Entity("VERTEX", layer, (10, at.X), (20, at.Y), (40, width), (41, width));
        }

        Entity("SEQEND", layer);
    }

    private void Entity(string type, DxfLayer layer, params ReadOnlySpan<(int, object)> groups)
    {
        _layers.TryAdd(layer.Name, layer);
        Put(_entities, [(0, type), (8, layer.Name), .. groups]);
    }

    private static void Put(StringBuilder text, params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach ((int code, object value) in groups)
        {
            text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{value}\r\n");
        }
    }

    // A line break would start a new group, and %%, ^ and \ start formatting codes.
    private static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (char letter in text.TakeWhile(_ => escaped.Length + 7 <= LongestText))
        {
            escaped.Append(char.IsControl(letter) ? " "
                : letter == '%' && escaped is [.., '%'] ? " %"
                : letter is > '~' or '^' or '\\' ? $"\\U+{(int)letter:X4}"
                : letter);
        }

        return escaped.ToString();
    }
}
