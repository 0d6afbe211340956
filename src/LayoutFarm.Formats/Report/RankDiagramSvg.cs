using System.Globalization;
using System.Xml.Linq;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Geometry;
using LayoutFarm.Studies.Presentation;

namespace LayoutFarm.Formats.Report;

/// <summary>
/// Draws a critical-difference diagram: an axis of ranks, bars below it, and a line from each rank to its name. The better half
/// of the names stand on the left and the rest on the right, so that no lines cross.
/// </summary>
internal sealed class RankDiagramSvg
{
    private const int FontSize = 13;
    private const int LongestName = 26;
    private const int RulerY = 26;
    private const int AxisY = 68;
    private const int BarSpacing = 9;
    private const int NameSpacing = 22;
    private const int Gap = 8;
    private const string Ink = "#1b1f24";

    private readonly RankDiagram _diagram;
    private readonly int _width;
    private readonly string[] _labels;
    private readonly double _margin;

    public RankDiagramSvg(RankDiagram diagram, int width)
    {
        _diagram = diagram;
        _width = width;
        _labels = [.. diagram.Levels.Select(level =>
            string.Create(CultureInfo.InvariantCulture, $"{PlotStyle.Label(level.Name, LongestName)} ({level.MeanRank:0.00})"))];
        _margin = Math.Clamp(FontSize * _labels.Max(Svg.Ems) + 4 * Gap, 0.2 * width, 0.45 * width);
    }

    private int Count => _diagram.Levels.Count;

    private int OnLeft => (Count + 1) / 2;

    private double FirstNameY => AxisY + BarSpacing * _diagram.Bars.Count + NameSpacing;

    public string Draw()
    {
        double height = FirstNameY + NameSpacing * OnLeft;
        XElement svg = Svg.Element("svg",
                ("width", _width), ("height", height), ("viewBox", $"0 0 {Svg.Number(_width)} {Svg.Number(height)}"),
                ("role", "img"), ("font-family", "Helvetica, Arial, sans-serif"), ("font-size", FontSize), ("fill", Ink))
            .With(
                Svg.Tooltip(_diagram.Title),
                Svg.Box(new(0, 0, _width, height), ("fill", "white")),
                Ruler(), Axis(), Enumerable.Range(0, Count).SelectMany(Name), _diagram.Bars.Select(Bar));
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static XElement Line(string colour, double width, params Point[] points) => Svg.Element("polyline",
        ("points", string.Join(' ', points.Select(Svg.Pair))), ("fill", "none"), ("stroke", colour), ("stroke-width", width));

    private double X(double rank) => _margin + (_width - 2 * _margin) * (rank - 1) / (Count - 1);

    // With very few problems the critical difference is longer than the axis, and the ruler is left open.
    private XElement[] Ruler()
    {
        double length = _diagram.CriticalDifference;
        bool fits = length <= Count - 1;
        double end = X(Math.Min(Count, 1 + length));
        string label = string.Create(CultureInfo.InvariantCulture, $"critical difference {length:0.00}");
        return
        [
            Svg.Text(X(1), RulerY - Gap, fits ? label : $"{label}, off the scale"),
            Line(Ink, 1, new(X(1), RulerY + 5), new(X(1), RulerY), new(end, RulerY), new(end, RulerY + (fits ? 5 : 0))),
        ];
    }

    private IEnumerable<XElement> Axis()
    {
        int step = (int)Math.Ceiling(2.0 * FontSize / (X(2) - X(1)));
        yield return Line(Ink, 1.5, new(X(1), AxisY), new(X(Count), AxisY));
        for (int rank = 1; rank <= Count; rank += step)
        {
            yield return Line(Ink, 1, new(X(rank), AxisY - 5), new(X(rank), AxisY));
            yield return Svg.Text(X(rank), AxisY - 10, rank.ToString(CultureInfo.InvariantCulture), ("text-anchor", "middle"));
        }
    }

    private XElement[] Name(int level)
    {
        bool left = level < OnLeft;
        double x = X(_diagram.Levels[level].MeanRank);
        double y = FirstNameY + NameSpacing * (left ? level : Count - 1 - level);
        double end = left ? X(1) - Gap : X(Count) + Gap;
        double textX = end + (left ? -Gap : Gap) / 2.0;
        return
        [
            Line("#6b747d", 1, new(x, AxisY), new(x, y), new(end, y)),
            Svg.Text(textX, y + FontSize / 3.0, _labels[level], ("text-anchor", left ? "end" : "start")),
        ];
    }

    private XElement Bar((int First, int Last) bar, int index)
    {
        double y = AxisY + BarSpacing * (index + 1.2);
        double from = X(_diagram.Levels[bar.First].MeanRank) - Gap / 2.0;
        double to = X(_diagram.Levels[bar.Last].MeanRank) + Gap / 2.0;
        return Line("#0072b2", 4, new(from, y), new(to, y));
    }
}
