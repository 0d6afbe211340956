using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Export;

/// <summary>
/// Draws a layout for CAD, at full size and in the coordinates of the building's plan, or else in the problem's own.
/// Today's layout and a plan's later periods share those coordinates, on layers that start turned off.
/// </summary>
internal static class DxfDrawing
{
    private const int Red = 1;
    private const int Yellow = 2;
    private const int Green = 3;
    private const int Cyan = 4;
    private const int Blue = 5;
    private const int Magenta = 6;
    private const int Ink = 7;
    private const int Grey = 8;
    private const int Orange = 30;
    private const int MostArrows = 20;

    // In aisle widths.
    private const double WidestTraffic = 0.4;
    private const double DoorThickness = 0.1;

    // Near the hues that groups have in the other drawings.
    private static readonly int[] GroupColours = [150, 40, 112, 231, 62, 141, 21, 54];

    public static string Of(Problem problem, Layout layout)
    {
        Panel[] panels = [.. Panel.Of(problem, layout, Evaluator.Evaluate(problem, layout))];
        var dxf = new DxfWriter(CadTransform.Of(problem));
        double pen = Math.Sqrt(problem.Site.Area) / 50;
        DrawSite(dxf, problem, pen);
        int first = problem.Current.Count > 0 ? 1 : 0;
        foreach ((int i, Panel panel) in panels.Index())
        {
            string prefix = i < first ? DxfNames.Today : panels.Length > first + 1 ? DxfNames.Period(i - first + 1) : "";
            Draw(dxf, panel, pen, (name, colour) => new(prefix + name, i < first ? Green : colour, Off: i != first));
        }

        string? unit = problem.Cad?.Units ?? problem.Units;
        dxf.Text(new(DxfNames.Scale, Grey), new(problem.Site.Width / 2, -1.5 * pen), 0.7 * pen, 0, DxfNames.ScaleText(unit));
        return dxf.ToText(Viewport.Around(problem.Site, panels), LengthUnit.Named(unit)?.DxfCode ?? 0);
    }

    private static void DrawSite(DxfWriter dxf, Problem problem, double pen)
    {
        Site site = problem.Site;
        dxf.Ring(new(DxfNames.Site, Ink), site.Bounds);
        (string, IReadOnlyList<Rectangle>)[] kinds = [(DxfNames.Obstacles, site.Obstacles), (DxfNames.Columns, site.Columns)];
        foreach ((string name, IReadOnlyList<Rectangle> solids) in kinds)
        {
            foreach (Point[] corners in solids.Select(solid => solid.Corners))
            {
                // The diagonals are the usual mark for what is solid or void.
                var layer = new DxfLayer(name, Grey);
                dxf.Ring(layer, corners);
                dxf.Line(layer, corners[0], corners[2]);
                dxf.Line(layer, corners[1], corners[3]);
            }
        }

        foreach (Rectangle aisle in site.Aisles)
        {
            dxf.Ring(new(DxfNames.ExistingAisles, Yellow), aisle);
        }

        foreach (Rectangle zone in problem.Departments.Select(department => department.Within).OfType<Rectangle>().Distinct())
        {
            dxf.Ring(new("ZONES", Magenta), zone);
        }

        foreach (Rectangle part in site.Reserved.Concat(site.Columns).Distinct().Where(site.Names.ContainsKey))
        {
            // Along the upper edge, where neither the cross nor the traffic passes.
            var axis = new Segment(part.Height > part.Width, 0, 0, 0);
            Rectangle box = axis.Align(part.Overlap(site.Bounds).GetValueOrDefault());
            double height = Math.Clamp(box.Height / 6, pen / 4, pen);
            double across = box.Height > 4 * height ? box.Top - 0.8 * height : box.Top + height;
            Point centre = (axis with { At = across }).PointAt(box.Centre.X);
            dxf.Text(new(DxfNames.SiteLabels, Ink), centre, height, axis.Vertical ? 90 : 0, site.Names[part]);
        }
    }

    private static void DrawAisles(DxfWriter dxf, DrawnAisles aisles, Func<string, int, DxfLayer> layer)
    {
        foreach (Rectangle lane in aisles.Lanes)
        {
            dxf.Ring(layer("AISLES", Yellow), lane);
        }

        foreach ((Segment line, double amount) in aisles.Stretches.Concat(aisles.Doorways))
        {
            dxf.Line(layer("FLOWS", Orange), line.Start, line.End, WidestTraffic * aisles.Width * amount / aisles.Busiest);
        }
    }

    private static void Draw(DxfWriter dxf, Panel panel, double pen, Func<string, int, DxfLayer> layer)
    {
        if (panel.Aisles is { } aisles)
        {
            DrawAisles(dxf, aisles, layer);
        }

        Dictionary<string, DxfCaption> captions =
            panel.Departments.ToDictionary(drawn => drawn.Id, drawn => new DxfCaption(drawn, pen));
        (string From, string To, double Forth, double Back)[] heaviest = panel.Heaviest(panel.Aisles is null ? MostArrows : 0);
        foreach ((string from, string to, double forth, double back) in heaviest)
        {
            double share = (forth + back) / (heaviest[0].Forth + heaviest[0].Back);
            Arrow(dxf, layer("FLOWS", Orange), captions[from], captions[to], pen * (0.04 + 0.26 * share), pen);
        }

        foreach (DrawnDepartment drawn in panel.Departments)
        {
            DrawDepartment(dxf, drawn, captions[drawn.Id], panel.Aisles, layer);
        }
    }

    // One block, so that its label, its doors and its clearance move with it.
    private static void DrawDepartment(
        DxfWriter dxf, DrawnDepartment drawn, DxfCaption caption, DrawnAisles? aisles, Func<string, int, DxfLayer> layer)
    {
        DxfLayer outline = drawn.Highlight switch
        {
            Highlight.Fixed => layer(DxfNames.Fixed, Magenta),
            Highlight.Broken => layer(DxfNames.Infeasible, Red),
            _ => layer(DxfNames.Departments, Blue),
        };
        int? colour = drawn is { Group.Number: var group, Highlight: not Highlight.Broken }
            ? GroupColours[group % GroupColours.Length]
            : null;
        dxf.Block(outline, drawn.Id, new(drawn.Outline.Inner.X, drawn.Outline.Inner.Y), block =>
        {
            foreach (Point[] ring in drawn.Outline.Rings)
            {
                block.Ring(outline with { OwnColour = colour }, ring);
            }

            if (drawn.Clearance is { } clearance)
            {
                block.Ring(layer("CLEARANCES", Cyan), clearance);
            }

            foreach (DrawnDoor door in aisles?.Doors.Where(door => door.Department == drawn.Id) ?? [])
            {
                block.Ring(layer(DxfNames.Doors(DoorUse.Both), Green), door.Mark(DoorThickness * aisles!.Width));
                block.Mark(layer(DxfNames.Doors(door.Door.Use), Green), door.Door.At);
            }

            caption.Draw(block, layer(DxfNames.Labels, Ink), layer(DxfNames.Dimensions, Grey));
        });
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
