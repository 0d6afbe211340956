using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Drawing;

/// <summary>SVG elements. They carry no ids, classes or style sheets, so any number of drawings can share one page.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    /// <summary>An element with the attributes that have a value. Numbers are given to a hundredth of a pixel.</summary>
    public static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(Namespace + name, attributes
            .Where(entry => entry.Value is not null)
            .Select(entry => new XAttribute(entry.Name, entry.Value is double number ? Number(number) : entry.Value!)));

    /// <summary>A whole drawing on white, which serves as a file or inside an HTML page.</summary>
    public static string Page(double width, double height, string title, params object?[] content)
    {
        XElement svg = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
            ("role", "img"), ("font-family", "Helvetica, Arial, sans-serif"), ("fill", Palette.Ink));
        svg.With(Tooltip(title), Box(new(0, 0, width, height), ("fill", Palette.Paper))).With(content);
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add([.. content.Select(item => item is string text ? Printable(text) : item)]);
        return element;
    }

    public static XElement Text(double x, double y, string text, params (string, object?)[] attributes) =>
        Element("text", [("x", x), ("y", y), .. attributes]).With(text);

    public static XElement Box(Rectangle box, params (string, object?)[] attributes) =>
        Element("rect", [("x", box.X), ("y", box.Y), ("width", box.Width), ("height", box.Height), .. attributes]);

    public static XElement Tooltip(string text) => Element("title").With(text);

    public static string Pair(Point point) => $"{Number(point.X)},{Number(point.Y)}";

    public static string Number(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    /// <summary>A generous guess at a text's width in ems, since the viewer chooses the font.</summary>
    public static double Ems(string text) => text.Sum(letter => letter switch
    {
        ' ' or '.' or ',' or 'i' or 'j' or 'l' or 't' or 'f' or 'r' => 0.36,
        'm' or 'w' or 'M' or 'W' or >= '\u1100' => 1,
        >= 'A' and <= 'Z' => 0.72,
        _ => 0.61,
    });

    // Enumerating runes replaces half of a surrogate pair, which XML forbids as it does control characters.
    private static string Printable(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "));
}
