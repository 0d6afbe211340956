using System.Xml.Linq;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Files;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm;

/// <summary>Draws a layout to scale: beside today's layout if there is one, and period by period if it is a plan.</summary>
public static class SvgDrawing
{
    // The page in pixels. A larger one has room for more names, and must be scrolled or shrunk sooner.
    private const double PixelsPerDepartmentSide = 190;
    private const double SmallestPage = 640;
    private const double LargestPage = 6000;

    // Its sides, as shares of that size. A screen is wider than it is high.
    private const double PageWidth = 1.2;
    private const double PageHeight = 0.85;

    private const double Left = 56;
    private const double Right = 32;
    private const double Top = 62;
    private const double Below = 34;
    private const double Above = 22;
    private const double LeastWidth = 420;

    /// <summary>Writes the drawing, replacing the file in one step.</summary>
    /// <exception cref="InputException">The layout is not one of this problem, or the file cannot be written there.</exception>
    public static void Write(string path, Problem problem, Layout layout) => AtomicFile.Write(path, Of(problem, layout));

    /// <summary>One <c>svg</c> element, which serves as a file or inside an HTML page.</summary>
    /// <param name="problem">The problem that the layout belongs to.</param>
    /// <param name="layout">Any layout of it. Departments that break a constraint are marked.</param>
    /// <param name="title">The heading; the problem's name unless given.</param>
    /// <exception cref="InputException">The problem is unusable, or the layout is not one of this problem.</exception>
    public static string Of(Problem problem, Layout layout, string? title = null)
    {
        Evaluation evaluation = Evaluator.Evaluate(problem, layout);
        Panel[] panels = [.. Panel.Of(problem, layout, evaluation)];
        (int columns, Viewport view) = Arrange(problem, panels);
        double top = Top + (panels.Length > 1 ? Above : 0);
        double across = view.Width + Left;
        double down = view.Height + Below + Above;
        string heading = title ?? problem.Name;
        string facts = string.Join(" · ", Facts(problem, evaluation));
        double inner = new[] { LeastWidth, columns * across - Left, 20 * Svg.Ems(heading), 13 * Svg.Ems(facts) }.Max();
        double bottom = top + Math.Ceiling((double)panels.Length / columns) * down - Above;
        (XElement legend, double legendHeight) = Legend.Draw(problem, panels, inner);
        double width = Math.Ceiling(Left + inner + Right);
        double height = Math.Ceiling(bottom + legendHeight + 8);

        string viewBox = $"0 0 {Svg.Number(width)} {Svg.Number(height)}";
        XElement svg = Svg.Element("svg", ("width", width), ("height", height), ("viewBox", viewBox), ("role", "img"),
            ("font-family", "Helvetica, Arial, sans-serif"), ("fill", Palette.Ink)).With(
            Svg.Tooltip($"{heading}: {facts}"),
            Svg.Box(new(0, 0, width, height), ("fill", Palette.Paper)),
            Svg.Text(Left, 28, heading, ("font-size", 18), ("font-weight", "bold")),
            Svg.Text(Left, 48, facts, ("font-size", 13), ("fill", Palette.Faint)),
            panels.Select((panel, i) =>
                At(Left + i % columns * across, top + i / columns * down, new PanelDrawing(problem, panel, view).Draw())),
            At(Left, bottom, legend));
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    // The columns that show the floors largest. The page grows with the departments, to leave room for their names.
    private static (int Columns, Viewport View) Arrange(Problem problem, Panel[] panels)
    {
        double wanted = PixelsPerDepartmentSide * Math.Sqrt(problem.Departments.Count * panels.Length);
        double page = Math.Clamp(wanted, SmallestPage, LargestPage);
        Rectangle extent = Viewport.Around(problem.Site, panels);
        return Enumerable.Range(1, panels.Length)
            .Select(columns => (Columns: columns, View: new Viewport(extent, page * Math.Min(
                PageWidth / columns / extent.Width,
                PageHeight / Math.Ceiling((double)panels.Length / columns) / extent.Height))))
            .MaxBy(choice => choice.View.Scale);
    }

    private static IEnumerable<string> Facts(Problem problem, Evaluation evaluation)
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
