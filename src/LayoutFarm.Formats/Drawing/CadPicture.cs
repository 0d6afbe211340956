using System.Xml.Linq;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>What an import has understood of a CAD plan, in colours beneath the plan's own lines.</summary>
internal static class CadPicture
{
    // In pixels.
    private const double Side = 1100;
    private const double Margin = 24;
    private const double Top = 84;
    private const double LeastWidth = 720;
    private const double Swatch = 14;
    private const double FontSize = 12;

    private const string Floor = "#cdeccf";
    private const string Solid = "#e39b6d";
    private const string Clear = "#f3e37c";

    private static readonly (string Words, string Fill)[] Key =
    [
        ("free floor", Floor), ("wall or obstacle", Solid), ("column", Palette.Ink), ("kept clear", Clear),
        ("fixed", Palette.Fill(Highlight.Fixed, 0)), ("today", Palette.Fill(Highlight.Plain, 1)),
    ];

    public static string Of(Problem problem, CadFrame plan)
    {
        Site site = problem.Site;
        Rectangle extent = Rectangle.Around([.. site.Bounds.Corners, .. plan.AllLines.SelectMany(line => line)]);
        var view = new Viewport(extent, Side / extent.LongSide);
        string facts = $"site {Figure.Of(site.Width)} × {Figure.Of(site.Height)} {problem.Units}".TrimEnd()
            + $" · free floor {Figure.Of(Math.Round(site.FreeArea(), 1))} {problem.Units}{(problem.Units is null ? "" : "²")}";
        return Svg.Page(Math.Max(LeastWidth, view.Width + 2 * Margin), Top + view.Height + Margin, $"{problem.Name}: {facts}",
            Svg.Text(Margin, 28, $"{problem.Name}: the plan as it was read", ("font-size", 18), ("font-weight", "bold")),
            Svg.Text(Margin, 48, facts, ("font-size", 13), ("fill", Palette.Faint)),
            Legend(),
            Svg.Element("g", ("transform", $"translate({Svg.Pair(new(Margin, Top))})")).With(Draw(problem, plan, view)));
    }

    private static IEnumerable<XElement> Legend()
    {
        double x = Margin;
        foreach ((string words, string fill) in Key)
        {
            yield return Svg.Box(new(x, 58, Swatch, Swatch), ("fill", fill));
            yield return Svg.Text(x + 1.4 * Swatch, 70, words, ("font-size", FontSize), ("fill", Palette.Faint));
            x += 2.5 * Swatch + FontSize * Svg.Ems(words);
        }
    }

    private static IEnumerable<XElement?> Draw(Problem problem, CadFrame plan, Viewport view)
    {
        Site site = problem.Site;
        (Placement Placed, string Fill)[] departments =
        [
            .. problem.Current.Select(placed => (placed, Palette.Fill(Highlight.Plain, 1))),
            .. problem.Departments.Where(one => one.Fixed is not null)
                .Select(one => (new Placement(one.Id, one.Fixed!.Value), Palette.Fill(Highlight.Fixed, 0))),
        ];
        return
        [
            Svg.Box(view.Map(site.Bounds), ("fill", Floor)),
            .. departments.Select(one => Svg.Element("path", ("fill", one.Fill), ("d", view.Path(Corners(one.Placed))))),
            .. site.Aisles.Select(aisle => Part("Aisle", aisle, Clear)),
            .. site.Obstacles.Select(obstacle => Part("Obstacle", obstacle, Solid)),
            .. site.Columns.Select(column => Part("Column", column, Palette.Ink)),
            SiteDrawing.Lines(plan.AllLines, view, Palette.Ink),
            Svg.Element("g", ("text-anchor", "middle"), ("paint-order", "stroke")).With(departments.Reverse()
                .DistinctBy(one => one.Placed.Id)
                .Select(one => Caption.Fit(view.Map(one.Placed.Box), one.Placed.Id, one.Placed.Id, [])?.ToSvg(one.Fill))),
        ];

        Point[] Corners(Placement placed) => problem.CurrentOutlines.GetValueOrDefault(placed.Id, placed.Box.Corners);

        XElement Part(string kind, Rectangle part, string fill) => Svg.Box(SiteDrawing.Visible(view.Map(part)), ("fill", fill))
            .With(Svg.Tooltip($"{site.Names.GetValueOrDefault(part, kind)}: {part.InWords}"));
    }
}
