using System.Xml.Linq;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Draws one floor: the site, the departments, the traffic or the heaviest flows and, on top, the captions.</summary>
internal sealed class PanelDrawing(Problem problem, Panel panel, Viewport view)
{
    /// <summary>In pixels: the rim of a department that is moved or new, where groups have the fills.</summary>
    public const double RimWidth = 3.5;

    private const double MarkRadius = 9;

    private readonly bool _hasGroups = Panel.GroupsOf(problem) is not [];
    private readonly Dictionary<string, double> _traffic = panel.Traffic();
    private readonly Dictionary<string, DrawnDepartment> _departments = panel.Departments.ToDictionary(drawn => drawn.Id);

    private readonly Dictionary<string, Caption?> _captions = panel.Departments.ToDictionary(one => one.Id, drawn => Caption.Fit(
        view.Map(drawn.Room),
        drawn.Title,
        drawn.Id,
        drawn.Highlight == Highlight.Plain ? [drawn.Note] : [Legend.Word(drawn.Highlight), drawn.Note]));

    /// <summary>More arrows than this hide the layout that they explain.</summary>
    public static int MostArrows(Problem problem) => Math.Clamp(problem.Departments.Count, 8, 16);

    /// <param name="busiest">The traffic that is drawn widest.</param>
    public XElement Draw(double busiest)
    {
        var site = new SiteDrawing(problem, view);
        AisleDrawing? aisles = panel.Aisles is null ? null : new AisleDrawing(panel.Aisles, view, busiest);
        List<Rectangle> taken =
            [.. _captions.Values.OfType<Caption>().Select(caption => caption.Bounds), .. aisles?.Covered ?? []];
        return Svg.Element("g", ("stroke-linejoin", "round")).With(
            panel.Title is null ? null : Svg.Text(0, -8, panel.Title, ("font-size", 14), ("font-weight", "bold")),
            aisles?.Lanes(),
            site.Aisles(),
            site.Underlay(),
            panel.Departments.Select(drawn => drawn.Clearance).OfType<Rectangle>()
                .Select(box => Dashed(box, Palette.Clearance, 0.7)),
            Svg.Element("g", ("stroke", Palette.Ink)).With(panel.Departments.Select(Department)),
            panel.Departments.Select(Rim),
            panel.Vacated.Select(box => Dashed(box, Palette.Ink, 1.2)),
            site.Solids(),
            Svg.Box(view.Map(problem.Site.Bounds), ("fill", "none"), ("stroke", Palette.Ink), ("stroke-width", 2)),
            site.Zones(),
            problem.Uses(Features.Locations) ? null : Axes.Draw(problem.Site, view),
            Svg.Element("g", ("fill", Palette.Flow), ("opacity", 0.75)).With(aisles?.Traffic() ?? Arrows()),
            aisles?.Doors(),
            Svg.Element("g", ("text-anchor", "middle"), ("paint-order", "stroke"), ("pointer-events", "none"))
                .With(panel.Departments.Select(drawn => _captions[drawn.Id]?.ToSvg(Fill(drawn))), site.Names(taken)),
            panel.Marks.Select(mark => Mark(view.Map(mark.At), mark.Letter)));
    }

    private static XElement Mark(Point at, string letter) => Svg.Element("g").With(
        Svg.Element("circle", ("cx", at.X), ("cy", at.Y), ("r", MarkRadius), ("fill", Palette.Paper), ("stroke", Palette.Ink)),
        Svg.Text(at.X, at.Y + 4.3, letter, ("font-size", 12), ("font-weight", "bold"), ("text-anchor", "middle")));

    private string Fill(DrawnDepartment drawn) =>
        _hasGroups ? Palette.Fill(drawn.Highlight, drawn.Group) : Palette.Fill(drawn.Highlight, _traffic[drawn.Id]);

    private XElement? Rim(DrawnDepartment drawn) => !_hasGroups || Palette.Rim(drawn.Highlight) is not { } colour ? null
        : Svg.Element("path", ("d", string.Concat(drawn.Outline.Rings.Select(view.Path))), ("fill", "none"), ("stroke", colour),
            ("stroke-width", RimWidth));

    private XElement Department(DrawnDepartment drawn) => Svg.Element(
            "path",
            ("d", string.Concat(drawn.Outline.Rings.Select(view.Path))),
            ("fill", Fill(drawn)),
            ("fill-opacity", drawn.Highlight == Highlight.Broken ? 0.7 : null),
            ("stroke-dasharray", drawn.Highlight == Highlight.Removed ? "5 3" : null))
        .With(Svg.Tooltip($"{drawn.Title}: {drawn.Note}{(drawn.Group is { } group ? $", in {group.Name}" : "")}"));

    private XElement Dashed(Rectangle box, string colour, double width) =>
        Svg.Box(view.Map(box), ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("stroke-dasharray", "3 3"));

    private IEnumerable<XElement?> Arrows()
    {
        (string From, string To, double Forth, double Back)[] pairs = panel.Heaviest(MostArrows(problem));

        // The heaviest is 6 pixels wide, or less where many are nearly as heavy.
        double total = pairs.Sum(pair => pair.Forth + pair.Back);
        double heaviest = pairs.Take(1).Sum(pair => pair.Forth + pair.Back);
        foreach ((string from, string to, double forth, double back) in pairs)
        {
            double width = Math.Max(1, 6 * (forth + back) / Math.Max(heaviest, total / 8));
            string amounts = back > 0 ? $"{Figure.Of(forth)}, and {Figure.Of(back)} back" : Figure.Of(forth);
            yield return FlowArrow.Draw(Target(from), Target(to), width, twoWay: back > forth / 4)
                ?.With(Svg.Tooltip($"{_departments[from].Title} to {_departments[to].Title}: {amounts}"));
        }
    }

    private Rectangle Target(string id)
    {
        Point centre = view.Map(_departments[id].Outline.Inner.Centre);
        return _captions[id]?.Bounds ?? new(centre.X - 1, centre.Y - 1, 2, 2);
    }
}
