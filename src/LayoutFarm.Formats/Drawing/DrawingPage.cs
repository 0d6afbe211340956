using System.Xml.Linq;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>A whole drawing, in pixels: its heading, its panels in rows, and its legend.</summary>
internal sealed class DrawingPage
{
    private const double Left = 56;
    private const double Right = 32;
    private const double Top = 62;
    private const double Below = 34;
    private const double Above = 22;
    private const double LeastWidth = 420;

    private readonly Problem _problem;
    private readonly Panel[] _panels;
    private readonly string _heading;
    private readonly string _facts;
    private readonly int _columns;
    private readonly Viewport _view;
    private readonly XElement _legend;

    public DrawingPage(Problem problem, Panel[] panels, string heading, IEnumerable<string> facts, int columns, Viewport view)
    {
        _problem = problem;
        _panels = panels;
        _heading = heading;
        _facts = string.Join(" · ", facts);
        _columns = columns;
        _view = view;
        double inner = new[] { LeastWidth, columns * Across - Left, 20 * Svg.Ems(heading), 13 * Svg.Ems(_facts) }.Max();
        (_legend, double legendHeight) = Legend.Draw(problem, panels, inner);
        Width = Math.Ceiling(Left + inner + Right);
        Height = Math.Ceiling(PanelsBottom + legendHeight + 8);
    }

    public double Width { get; }

    public double Height { get; }

    private double Across => _view.Width + Left;

    private double Down => _view.Height + Below + Above;

    private double PanelsTop => Top + (_panels.Length > 1 ? Above : 0);

    private double PanelsBottom => PanelsTop + Math.Ceiling((double)_panels.Length / _columns) * Down - Above;

    /// <summary>One <c>svg</c> element.</summary>
    public string Draw() => Svg.Page(Width, Height, $"{_heading}: {_facts}",
        Svg.Text(Left, 28, _heading, ("font-size", 18), ("font-weight", "bold")),
        Svg.Text(Left, 48, _facts, ("font-size", 13), ("fill", Palette.Faint)),
        _panels.Select((panel, i) => At(
            Left + i % _columns * Across, PanelsTop + i / _columns * Down, new PanelDrawing(_problem, panel, _view).Draw())),
        At(Left, PanelsBottom, _legend));

    /// <summary>What stands beneath the heading.</summary>
    public static IEnumerable<string> Facts(Problem problem, Evaluation evaluation)
    {
        yield return problem.Uses(Features.Locations)
            ? "locations in order, not to scale"
            : $"site {Figure.Of(problem.Site.Width)} × {Figure.Of(problem.Site.Height)} {problem.Units}".TrimEnd();
        yield return $"cost {Figure.Of(evaluation.Cost)}";
        if (problem.Uses(Features.Current | Features.Periods))
        {
            yield return $"{Figure.Count(evaluation.LifeCycle.Moves.Count, "move")} for {Figure.Of(evaluation.MoveCost)}";
            yield return $"total {Figure.Of(evaluation.TotalCost)}";
        }

        if (!evaluation.Feasible)
        {
            yield return $"not feasible: it breaks {Figure.Count(evaluation.Violations.Count, "constraint")}";
        }
    }

    private static XElement At(double x, double y, XElement group) =>
        group.With(new XAttribute("transform", $"translate({Svg.Pair(new(x, y))})"));
}
