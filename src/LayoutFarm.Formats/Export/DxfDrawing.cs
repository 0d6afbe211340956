using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Import;
using LayoutFarm.Text;
using Role = LayoutFarm.Formats.Drawing.Role;

namespace LayoutFarm.Formats.Export;

/// <summary>
/// Draws a layout for CAD, at full size and in the problem's own coordinates, so that it lies on the building's plan.
/// Today's layout and a plan's later periods share those coordinates, on layers that start turned off.
/// </summary>
internal static class DxfDrawing
{
    private const int Red = 1, Green = 3, Blue = 5, Magenta = 6, Ink = 7, Grey = 8, Orange = 30;
    private const int MostArrows = 20;

    // A generous width for a letter, as a multiple of its height, since the CAD program chooses the font.
    private const double LetterWidth = 0.95;

    public static void Write(string path, Problem problem, Layout layout) => AtomicFile.Write(path, Of(problem, layout));

    public static string Of(Problem problem, Layout layout)
    {
        Floor[] floors = [.. Floor.Of(problem, layout, Evaluator.Evaluate(problem, layout))];
        var dxf = new DxfWriter();
        double pen = Math.Sqrt(problem.Site.Area) / 50;
        dxf.Ring(new("SITE", Ink), Outline.Of(problem.Site.Bounds).Rings[0]);
        foreach (Point[] corners in problem.Site.Obstacles.Select(obstacle => Outline.Of(obstacle).Rings[0]))
        {
            // The diagonals are the usual mark for what is solid or void.
            var layer = new DxfLayer("OBSTACLES", Grey);
            dxf.Ring(layer, corners);
            dxf.Stroke(layer, (corners[0], 0, 0), (corners[2], 0, 0));
            dxf.Stroke(layer, (corners[1], 0, 0), (corners[3], 0, 0));
        }

        int first = problem.Current.Count > 0 ? 1 : 0;
        foreach ((int i, Floor floor) in floors.Index())
        {
            string prefix = i < first ? "TODAY_" : floors.Length > first + 1 ? $"PERIOD{i - first + 1}_" : "";
            Draw(dxf, floor, pen, (name, colour) => new(prefix + name, i < first ? Green : colour, Off: i != first));
        }

        return dxf.ToText(Viewport.Around(problem.Site, floors), LengthUnit.Named(problem.Units)?.DxfCode ?? 0);
    }

    private static void Draw(DxfWriter dxf, Floor floor, double pen, Func<string, int, DxfLayer> layer)
    {
        foreach (Tile tile in floor.Tiles)
        {
            DxfLayer outline = tile.Role switch
            {
                Role.Fixed => layer("FIXED", Magenta),
                Role.Broken => layer("INFEASIBLE", Red),
                _ => layer("DEPARTMENTS", Blue),
            };
            foreach (Point[] ring in tile.Outline.Rings)
            {
                dxf.Ring(outline, ring);
            }

            Caption(dxf, tile, pen, layer("LABELS", Ink), layer("DIMENSIONS", Grey));
        }

        Dictionary<string, Point> centres = floor.Tiles.ToDictionary(tile => tile.Id, tile => tile.Outline.Inner.Centre);
        (string From, string To, double Forth, double Back)[] heaviest = floor.Heaviest(MostArrows);
        foreach ((string from, string to, double forth, double back) in heaviest)
        {
            double share = (forth + back) / (heaviest[0].Forth + heaviest[0].Back);
            Arrow(dxf, layer("FLOWS", Orange), centres[from], centres[to], pen * (0.04 + 0.3 * share), pen);
        }
    }

    // The text runs along the long side of a tall, narrow department, where it can be larger.
    private static void Caption(DxfWriter dxf, Tile tile, double pen, DxfLayer labels, DxfLayer dimensions)
    {
        Rectangle box = tile.Outline.Inner;
        string size = tile.Outline.IsRectangle ? Figure.Size(box.Width, box.Height) : $"area {Figure.Of(tile.Outline.Area)}";
        double letters = LetterWidth * Math.Max(tile.Label.Length, 0.7 * size.Length) + 1;
        double flat = Fit(box.Width, box.Height), upright = Fit(box.Height, box.Width);
        (double height, double angle, double dx, double dy) = upright > 1.3 * flat ? (upright, 90, -1, 0) : (flat, 0, 0, 1);
        dxf.Text(labels, Beside(0.65), height, angle, tile.Label);
        dxf.Text(dimensions, Beside(-0.8), 0.7 * height, angle, size);

        double Fit(double along, double across) => Math.Min(pen, Math.Min(along / letters, across / 3.2));

        Point Beside(double lines) => new(box.Centre.X + dx * lines * height, box.Centre.Y + dy * lines * height);
    }

    // It stops short of both centres, where the labels are.
    private static void Arrow(DxfWriter dxf, DxfLayer layer, Point from, Point to, double width, double pen)
    {
        double length = from.DistanceTo(to, Distance.Euclidean);
        if (length > 0)
        {
            double gap = Math.Min(0.3, 2.5 * pen / length), head = Math.Min(0.2, (0.5 * pen + 2 * width) / length);
            dxf.Stroke(layer, (At(gap), width, width), (At(1 - gap - head), 0.3 * pen + 2 * width, 0), (At(1 - gap), 0, 0));
        }

        Point At(double t) => new(from.X + t * (to.X - from.X), from.Y + t * (to.Y - from.Y));
    }
}
