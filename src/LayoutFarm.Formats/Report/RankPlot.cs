using System.Globalization;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Studies.Presentation;
using OxyPlot;

namespace LayoutFarm.Formats.Report;

/// <summary>
/// Draws a critical-difference diagram: an axis of ranks, bars below it, and a line from each rank to its name. The better half
/// of the names stand on the left and the rest on the right, so that no lines cross. On a narrow page all stand on the right.
/// </summary>
internal sealed class RankPlot
{
    private const int LongestName = 26;
    private const int RulerY = 26;
    private const int AxisY = 68;
    private const int BarSpacing = 9;
    private const int NameSpacing = 22;
    private const int Gap = 8;

    private readonly RankDiagram _diagram;
    private readonly string[] _labels;
    private readonly int _onLeft;
    private readonly double _left, _right;

    public RankPlot(RankDiagram diagram, Page page)
    {
        _diagram = diagram;
        int longest = Math.Min(LongestName, page.LongestLabel);
        _labels = [.. diagram.Levels.Select(level =>
            string.Create(CultureInfo.InvariantCulture, $"{PlotStyle.Label(level.Name, longest)} ({level.MeanRank:0.00})"))];
        _onLeft = page.IsNarrow ? 0 : (Count + 1) / 2;
        double margin = Math.Clamp(
            PlotStyle.FontSize * _labels.Max(Svg.Ems) + 4 * Gap, 0.2 * page.Width, (page.IsNarrow ? 0.65 : 0.45) * page.Width);
        (_left, _right) = (page.IsNarrow ? 2 * Gap : margin, page.Width - margin);
    }

    public int Height => FirstNameY + NameSpacing * Math.Max(_onLeft, Count - _onLeft);

    private int Count => _diagram.Levels.Count;

    private int FirstNameY => AxisY + BarSpacing * _diagram.Bars.Count + NameSpacing;

    public void Draw(IRenderContext canvas)
    {
        DrawRuler(canvas);
        Line(canvas, PlotStyle.Ink, 1.5, new(X(1), AxisY), new(X(Count), AxisY));
        for (int rank = 1; rank <= Count; rank += (int)Math.Ceiling(2.0 * PlotStyle.FontSize / (X(2) - X(1))))
        {
            Line(canvas, PlotStyle.Ink, 1, new(X(rank), AxisY - 5), new(X(rank), AxisY));
            Text(canvas, X(rank), AxisY - 15, rank.ToString(CultureInfo.InvariantCulture), HorizontalAlignment.Center);
        }

        for (int level = 0; level < Count; level++)
        {
            DrawName(canvas, level);
        }

        foreach ((int index, (int first, int last)) in _diagram.Bars.Index())
        {
            double y = AxisY + BarSpacing * (index + 1.2);
            Line(canvas, PlotStyle.Colours[0], 4,
                new(X(_diagram.Levels[first].MeanRank) - Gap / 2.0, y), new(X(_diagram.Levels[last].MeanRank) + Gap / 2.0, y));
        }
    }

    private static void Line(IRenderContext canvas, OxyColor colour, double width, params ScreenPoint[] points) =>
        canvas.DrawLine(points, colour, width, EdgeRenderingMode.PreferGeometricAccuracy);

    private static void Text(IRenderContext canvas, double x, double y, string text, HorizontalAlignment side) => canvas.DrawText(
        new(x, y), text, PlotStyle.Ink, PlotStyle.Font, PlotStyle.FontSize, horizontalAlignment: side,
        verticalAlignment: VerticalAlignment.Middle);

    private double X(double rank) => _left + (_right - _left) * (rank - 1) / (Count - 1);

    // With very few problems the critical difference is longer than the axis, and the ruler is left open.
    private void DrawRuler(IRenderContext canvas)
    {
        double length = _diagram.CriticalDifference;
        bool fits = length <= Count - 1;
        double end = X(Math.Min(Count, 1 + length));
        string label = string.Create(CultureInfo.InvariantCulture, $"critical difference {length:0.00}");
        Text(canvas, X(1), RulerY - 12, fits ? label : $"{label}, off the scale", HorizontalAlignment.Left);
        ScreenPoint[] ruler = [new(X(1), RulerY + 5), new(X(1), RulerY), new(end, RulerY), new(end, RulerY + (fits ? 5 : 0))];
        Line(canvas, PlotStyle.Ink, 1, ruler);
    }

    private void DrawName(IRenderContext canvas, int level)
    {
        bool left = level < _onLeft;
        double x = X(_diagram.Levels[level].MeanRank);
        double y = FirstNameY + NameSpacing * (left ? level : Count - 1 - level);
        double end = left ? X(1) - Gap : X(Count) + Gap;
        Line(canvas, OxyColor.Parse("#6b747d"), 1, new(x, AxisY), new(x, y), new(end, y));
        HorizontalAlignment side = left ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        Text(canvas, end + (left ? -Gap : Gap) / 2.0, y, _labels[level], side);
    }
}
