using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;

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

    /// <summary>Writes the drawing, replacing the file in one step.</summary>
    /// <exception cref="InputException">The layout is not one of this problem, or the file cannot be written there.</exception>
    public static void Write(string path, Problem problem, Layout layout) =>
        AtomicFile.Write(path, Of(problem, layout, withHeadline: true));

    /// <summary>One <c>svg</c> element, which serves as a file or inside an HTML page.</summary>
    /// <param name="problem">The problem that the layout belongs to.</param>
    /// <param name="layout">Any layout of it. Departments that break a constraint are marked.</param>
    /// <param name="title">The heading; the problem's name unless given.</param>
    /// <param name="withHeadline">Whether to add the <see cref="Headline"/>, which may take a search.</param>
    /// <exception cref="InputException">The problem is unusable, or the layout is not one of this problem.</exception>
    internal static string Of(Problem problem, Layout layout, string? title = null, bool withHeadline = false)
    {
        Evaluation evaluation = Evaluator.Evaluate(problem, layout);
        Panel[] panels = [.. Panel.Of(problem, layout, evaluation)];
        (int columns, Viewport view) = Arrange(problem, panels);
        Headline? headline = withHeadline ? Headline.Of(problem, layout, evaluation) : null;
        IEnumerable<string> facts = DrawingPage.Facts(problem, evaluation, withCosts: headline is not { HasVehicles: true });
        return new DrawingPage(problem, panels, title ?? problem.Name, facts, columns, view, headline?.Phrases()).Draw();
    }

    /// <summary>The floor alone, with today's places beneath, for a page that gives the figures itself.</summary>
    internal static string Bare(Problem problem, Layout layout, Evaluation evaluation)
    {
        Panel[] panels = Panel.OverToday(problem, layout, evaluation);
        (int columns, Viewport view) = Arrange(problem, panels);
        return new DrawingPage(problem, panels, "", [], columns, view).Draw();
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
}
