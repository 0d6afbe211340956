using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Export;

/// <summary>
/// Draws a layout for CAD, at full size and in the problem's own coordinates, so that it lies on the building's plan.
/// Today's layout and a plan's later periods share those coordinates, on layers that start turned off.
/// </summary>
internal static class DxfDrawing
{
    private const int Red = 1;
    private const int Green = 3;
    private const int Blue = 5;
    private const int Magenta = 6;
    private const int Ink = 7;
    private const int Grey = 8;
    private const int Orange = 30;
    private const int MostArrows = 20;

    public static void Write(string path, Problem problem, Layout layout) => AtomicFile.Write(path, Of(problem, layout));

    public static string Of(Problem problem, Layout layout)
    {
        Panel[] panels = [.. Panel.Of(problem, layout, Evaluator.Evaluate(problem, layout))];
        var dxf = new DxfWriter();
        double pen = Math.Sqrt(problem.Site.Area) / 50;
        dxf.Ring(new("SITE", Ink), Outline.Of(problem.Site.Bounds).Rings[0]);
        foreach (Point[] corners in problem.Site.Obstacles.Select(obstacle => Outline.Of(obstacle).Rings[0]))
        {
            // The diagonals are the usual mark for what is solid or void.
            var layer = new DxfLayer("OBSTACLES", Grey);
            dxf.Ring(layer, corners);
            dxf.Line(layer, corners[0], corners[2]);
            dxf.Line(layer, corners[1], corners[3]);
        }

        int first = problem.Current.Count > 0 ? 1 : 0;
        foreach ((int i, Panel panel) in panels.Index())
        {
            string prefix = i < first ? "TODAY_" : panels.Length > first + 1 ? $"PERIOD{i - first + 1}_" : "";
            Draw(dxf, panel, pen, (name, colour) => new(prefix + name, i < first ? Green : colour, Off: i != first));
        }

        return dxf.ToText(Viewport.Around(problem.Site, panels), LengthUnit.Named(problem.Units)?.DxfCode ?? 0);
    }

    private static void Draw(DxfWriter dxf, Panel panel, double pen, Func<string, int, DxfLayer> layer)
    {
        foreach (DrawnDepartment drawn in panel.Departments)
        {
            DxfLayer outline = drawn.Highlight switch
            {
                Highlight.Fixed => layer("FIXED", Magenta),
                Highlight.Broken => layer("INFEASIBLE", Red),
                _ => layer("DEPARTMENTS", Blue),
            };
            foreach (Point[] ring in drawn.Outline.Rings)
            {
                dxf.Ring(outline, ring);
            }
        }

        Dictionary<string, DxfCaption> captions =
            panel.Departments.ToDictionary(drawn => drawn.Id, drawn => new DxfCaption(drawn, pen));
        (string From, string To, double Forth, double Back)[] heaviest = panel.Heaviest(MostArrows);
        foreach ((string from, string to, double forth, double back) in heaviest)
        {
            double share = (forth + back) / (heaviest[0].Forth + heaviest[0].Back);
            Arrow(dxf, layer("FLOWS", Orange), captions[from], captions[to], pen * (0.04 + 0.26 * share), pen);
        }

        foreach (DrawnDepartment drawn in panel.Departments)
        {
            captions[drawn.Id].Draw(dxf, layer("LABELS", Ink), layer("DIMENSIONS", Grey));
        }
    }

    // It stops short of both captions.
    private static void Arrow(DxfWriter dxf, DxfLayer layer, DxfCaption from, DxfCaption to, double width, double pen)
    {
        double dx = to.Centre.X - from.Centre.X;
        double dy = to.Centre.Y - from.Centre.Y;
        double length = from.Centre.DistanceTo(to.Centre, Distance.Euclidean);
        if (length > 0)
        {
            double start = Math.Min(0.35, from.Covers(to.Centre));
            double tip = 1 - Math.Min(0.35, to.Covers(from.Centre));
            double neck = tip - Math.Min(0.2, (0.6 * pen + 2 * width) / length);
            double barb = (0.2 * pen + width) / length;
            dxf.Line(layer, At(start), At(neck), width);
            dxf.Triangle(layer, At(neck, barb), At(neck, -barb), At(tip));
        }

        Point At(double along, double aside = 0) =>
            new(from.Centre.X + along * dx - aside * dy, from.Centre.Y + along * dy + aside * dx);
    }
}
