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
    private const double Line = 20;
    private const double Below = 34;
    private const double Above = 22;
    private const double LeastWidth = 420;

    private readonly Problem _problem;
    private readonly Panel[] _panels;
    private readonly string _heading;
    private readonly string _facts;
    private readonly List<string> _headline = [];
    private readonly int _columns;
    private readonly Viewport _view;
    private readonly XElement _legend;

    /// <summary>With no heading and no facts, it starts with the panels, as a figure of a report does.</summary>
    public DrawingPage(
        Problem problem, Panel[] panels, string heading, IEnumerable<string> facts, int columns, Viewport view,
        IEnumerable<string>? headline = null)
    {
        _problem = problem;
        _panels = panels;
        _heading = heading;
        _facts = string.Join(" · ", facts);
        _columns = columns;
        _view = view;
        double text = Math.Max(20 * Svg.Ems(heading), 13 * Svg.Ems(_facts));
        double inner = Math.Max(Math.Max(LeastWidth, columns * Across - Left), text);
        foreach (string phrase in headline ?? [])
        {
            if (_headline is [.., var last] && 13 * Svg.Ems($"{last} · {phrase}") <= inner)
            {
                _headline[^1] += $" · {phrase}";
            }
            else
            {
                _headline.Add(phrase);
                inner = Math.Max(inner, 13 * Svg.Ems(phrase));
            }
        }

        (_legend, double legendHeight) = Legend.Draw(problem, panels, inner);
        Width = Math.Ceiling(Left + inner + Right);
        Height = Math.Ceiling(PanelsBottom + legendHeight + 8);
    }

    public double Width { get; }

    public double Height { get; }

    private double Across => _view.Width + Left;

    private double Down => _view.Height + Below + Above;

    private double PanelsTop => (IsBare ? Line / 2 : Top) + _headline.Count * Line
        + (_panels.Length > 1 || _panels[0].Title is not null ? Above : 0);

    private double Busiest => _panels.Max(panel => panel.Aisles?.Busiest ?? 0);

    private bool IsBare => _heading is "" && _facts is "";

    private double PanelsBottom => PanelsTop + Math.Ceiling((double)_panels.Length / _columns) * Down - Above;

    /// <summary>One <c>svg</c> element.</summary>
    public string Draw() => Svg.Page(Width, Height,
        IsBare ? string.Join(", ", _panels.Select(panel => panel.Title)) : $"{_heading}: {_facts}",
        Svg.Text(Left, 28, _heading, ("font-size", 18), ("font-weight", "bold")),
        Svg.Text(Left, 48, _facts, ("font-size", 13), ("fill", Palette.Faint)),
        _headline.Select((line, i) => Svg.Text(Left, 48 + (i + 1) * Line, line, ("font-size", 13))),
        _panels.Select((panel, i) => At(
            Left + i % _columns * Across, PanelsTop + i / _columns * Down,
            new PanelDrawing(_problem, panel, _view).Draw(Busiest))),
        At(Left, PanelsBottom, _legend));

    /// <summary>What stands beneath the heading.</summary>
    /// <param name="problem">The plant.</param>
    /// <param name="evaluation">Of the layout.</param>
    /// <param name="withCosts">False where a headline has fuller ones.</param>
    public static IEnumerable<string> Facts(Problem problem, Evaluation evaluation, bool withCosts = true)
    {
        yield return problem.Uses(Features.Locations)
            ? "locations in order, not to scale"
            : $"site {Figure.Of(problem.Site.Width)} × {Figure.Of(problem.Site.Height)} {problem.Units}".TrimEnd();
        var units = new UnitWords(problem);
        if (withCosts)
        {
            yield return $"cost {units.Cost(evaluation.Cost)}{(problem.Vehicles.Count > 0 ? " for loaded travel" : "")}";
        }

        if (withCosts && problem.Uses(Features.Current | Features.Periods))
        {
            yield return $"{Figure.Count(evaluation.LifeCycle.Moves.Count, "move")} for {units.Money(evaluation.MoveCost)}";
            yield return $"total {units.Money(evaluation.TotalCost)}";
        }

        if (!evaluation.Feasible)
        {
            yield return $"not feasible: it breaks {Figure.Count(evaluation.Violations.Count, "constraint")}";
        }
    }

    private static XElement At(double x, double y, XElement group) =>
        group.With(new XAttribute("transform", $"translate({Svg.Pair(new(x, y))})"));
}
