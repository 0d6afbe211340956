using System.Xml.Linq;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Explains the marks that a drawing uses, and no others.</summary>
internal static class Legend
{
    private const double FontSize = 12;
    private const double RowHeight = 20;
    private const double Swatch = 18;

    public static string Word(Highlight highlight) => highlight switch
    {
        Highlight.Fixed => "fixed",
        Highlight.Moved => "moved",
        Highlight.New => "new",
        Highlight.Removed => "removed",
        _ => "infeasible",
    };

    /// <summary>The entries in as many rows of this width as they need.</summary>
    public static (XElement Drawing, double Height) Draw(Problem problem, IReadOnlyList<Panel> panels, double width)
    {
        XElement legend = Svg.Element("g", ("font-size", FontSize), ("fill", Palette.Faint));
        double x = 0;
        double y = 0;
        foreach ((string text, string fill, double height, string? outline, string? bold) in Entries(problem, panels))
        {
            double length = Swatch + 6 + FontSize * Svg.Ems(text);
            if (x > 0 && x + length > width)
            {
                x = 0;
                y += RowHeight;
            }

            string? rim = bold ?? outline ?? (fill is Palette.Flow or Palette.Door ? null : Palette.Faint);
            legend.Add(
                Svg.Box(new(x, y + 6 - height / 2, Swatch, height), ("fill", fill),
                    ("stroke", rim), ("stroke-dasharray", outline is null ? null : "3 2"),
                    ("stroke-width", bold is null ? null : PanelDrawing.RimWidth)),
                Svg.Text(x + Swatch + 6, y + 10, text));
            x += length + 16;
        }

        return (legend, y + RowHeight);
    }

    private static IEnumerable<Entry> Entries(Problem problem, IReadOnlyList<Panel> panels)
    {
        int most = PanelDrawing.MostArrows(problem);
        int pairs = panels.Max(panel => panel.Heaviest(most + 1).Length);
        bool routed = problem.Travel is not null;
        string flows = routed ? "traffic" : pairs > most ? $"the {most} heaviest flows" : "flows";
        string aisleWidth = $"{Figure.Of(problem.Travel?.AisleWidth ?? 0)} {problem.Units}".TrimEnd();
        string door = problem.Departments.Any(one => one.HasOneWayDoor) ? "door, pointed if one-way" : "door";
        IEnumerable<Highlight> used = panels.SelectMany(panel => panel.Departments).Select(drawn => drawn.Highlight)
            .Except([Highlight.Plain]).Order();
        string[] groups = Panel.GroupsOf(problem);
        bool showsFixed = groups is [] || problem.Departments.Any(one => one is { Fixed: not null, Group: null });
        (bool Shown, Entry Entry)[] entries =
        [
            (pairs > 0, new($"{flows}, wider if heavier", Palette.Flow, 4)),
            .. groups.Select((group, number) => (true, new Entry(group, Palette.OfGroup(number)))),
            (pairs > 0 && groups is [], new("darker if busier", Palette.Fill(Highlight.Plain, 1))),
            .. used.Select(highlight => (highlight != Highlight.Fixed || showsFixed, groups is []
                ? new Entry(Word(highlight), Palette.Fill(highlight, traffic: 0))
                : new Entry(Word(highlight), Palette.Fill(highlight, group: null), Rim: Palette.Rim(highlight)))),
            (panels[0].Vacated.Count > 0, new("today's place", "none", Outline: Palette.Ink)),
            (routed, new($"aisle, {aisleWidth} wide", Palette.Aisle)),
            (problem.Site.Aisles.Count > 0, new("existing aisle", Palette.ExistingAisle)),
            (routed, new(door, Palette.Door, 4)),
            (problem.Departments.Any(one => one.Clearance > 0), new("clearance", "none", Outline: Palette.Clearance)),
            (problem.Departments.Any(one => one.Within is not null), new("zone", "none", Outline: Palette.Zone)),
            (problem.Site.Obstacles.Count > 0, new("obstacle", Palette.Obstacle)),
            (problem.Site.Columns.Count > 0, new("column", Palette.Ink)),
        ];
        return entries.Where(entry => entry.Shown).Select(entry => entry.Entry);
    }

    private sealed record Entry(string Text, string Fill, double Height = 12, string? Outline = null, string? Rim = null);
}
