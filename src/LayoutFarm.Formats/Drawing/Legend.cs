using System.Xml.Linq;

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
        foreach ((string text, string fill, double height) in Entries(problem, panels))
        {
            double length = Swatch + 6 + FontSize * Svg.Ems(text);
            if (x > 0 && x + length > width)
            {
                x = 0;
                y += RowHeight;
            }

            string? rim = fill == Palette.Flow ? null : Palette.Faint;
            legend.Add(
                Svg.Box(new(x, y + 6 - height / 2, Swatch, height), ("fill", fill), ("stroke", rim)),
                Svg.Text(x + Swatch + 6, y + 10, text));
            x += length + 16;
        }

        return (legend, y + RowHeight);
    }

    private static IEnumerable<(string Text, string Fill, double Height)> Entries(Problem problem, IReadOnlyList<Panel> panels)
    {
        int most = PanelDrawing.MostArrows(problem);
        int pairs = panels.Max(panel => panel.Heaviest(most + 1).Length);
        if (pairs > 0)
        {
            yield return ($"{(pairs > most ? $"the {most} heaviest flows" : "flows")}, wider if heavier", Palette.Flow, 4);
            yield return ("darker if busier", Palette.Fill(Highlight.Plain, 1), 12);
        }

        IEnumerable<Highlight> used = panels.SelectMany(panel => panel.Departments).Select(drawn => drawn.Highlight);
        foreach (Highlight highlight in used.Except([Highlight.Plain]).Order())
        {
            yield return (Word(highlight), Palette.Fill(highlight, 0), 12);
        }

        if (problem.Site.Obstacles.Count > 0)
        {
            yield return ("obstacle", Palette.Obstacle, 12);
        }
    }
}
