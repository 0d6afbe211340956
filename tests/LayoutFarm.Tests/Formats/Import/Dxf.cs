using System.Text;

namespace LayoutFarm.Tests.Formats.Import;

/// <summary>Writes small drawings. A bar ends a line of the file.</summary>
internal static class Dxf
{
    public static string Line(string layer, double x1, double y1, double x2, double y2) =>
        $"0|LINE|8|{layer}|10|{x1}|20|{y1}|11|{x2}|21|{y2}|";

    public static string Ring(string layer, params double[] xy) => Polyline(layer, "70|1|", xy);

    public static string Polyline(string layer, string groups, params double[] xy) =>
        $"0|LWPOLYLINE|8|{layer}|{groups}" + string.Concat(xy.Chunk(2).Select(point => $"10|{point[0]}|20|{point[1]}|"));

    public static string Box(string layer, double x, double y, double width, double height) =>
        Ring(layer, x, y, x + width, y, x + width, y + height, x, y + height);

    public static string Lines(string layer, params double[] xy) =>
        string.Concat(xy.Chunk(2).Zip(xy.Chunk(2).Skip(1).Append(xy[..2]),
            (from, to) => Line(layer, from[0], from[1], to[0], to[1])));

    public static string Arc(string layer, double x, double y, double radius, double from, double to) =>
        $"0|ARC|8|{layer}|10|{x}|20|{y}|40|{radius}|50|{from}|51|{to}|";

    /// <summary>Each loop is its flags, and then its corners.</summary>
    public static string Hatch(string layer, int style, params double[][] loops) => $"0|HATCH|8|{layer}|91|{loops.Length}|"
        + string.Concat(loops.Select(loop => $"92|{loop[0]}|72|0|73|1|93|{loop.Length / 2}|"
            + string.Concat(loop[1..].Chunk(2).Select(point => $"10|{point[0]}|20|{point[1]}|")) + "97|0|"))
        + $"75|{style}|";

    public static string Caption(string layer, double x, double y, string text) => $"0|TEXT|8|{layer}|10|{x}|20|{y}|1|{text}|";

    public static string Insert(string layer, string block, double x, double y, string groups = "") =>
        $"0|INSERT|8|{layer}|2|{block}|10|{x}|20|{y}|{groups}";

    public static string Block(string name, string entities) => $"0|BLOCK|2|{name}|10|0|20|0|{entities}0|ENDBLK|";

    /// <summary>A whole file, in metres unless another code is given.</summary>
    public static byte[] Saved(string entities, string blocks = "", int units = 6, string tables = "", string objects = "") =>
        Encoding.UTF8.GetBytes(($"0|SECTION|2|HEADER|9|$INSUNITS|70|{units}|0|ENDSEC|0|SECTION|2|TABLES|{tables}0|ENDSEC|"
            + $"0|SECTION|2|BLOCKS|{blocks}0|ENDSEC|0|SECTION|2|ENTITIES|{entities}0|ENDSEC|"
            + $"0|SECTION|2|OBJECTS|{objects}0|ENDSEC|0|EOF|").Replace('|', '\n'));
}
