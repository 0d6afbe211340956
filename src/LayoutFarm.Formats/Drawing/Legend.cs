using System.Xml.Linq;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Explains the marks that a drawing uses, and no others.</summary>
internal static class Legend
{
    private const double FontSize = 12;
    private const double RowHeight = 20;
    private const double Swatch = 18;

    public static string Word(Role role) => role switch
    {
        Role.Fixed => "fixed",
        Role.Moved => "moved",
        Role.New => "new",
        Role.Removed => "removed",
        _ => "infeasible",
    };

    /// <summary>The entries in as many rows of this width as they need.</summary>
    public static (XElement Drawing, double Height) Draw(Problem problem, IReadOnlyList<Floor> floors, double width)
    {
        XElement legend = Svg.Element("g", ("font-size", FontSize), ("fill", Palette.Faint));
        double x = 0;
        double y = 0;
        foreach ((string text, string fill, double height) in Entries(problem, floors))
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

    private static IEnumerable<(string Text, string Fill, double Height)> Entries(Problem problem, IReadOnlyList<Floor> floors)
    {
        int most = FloorDrawing.MostArrows(problem);
        int pairs = floors.Max(floor => floor.Heaviest(most + 1).Length);
        if (pairs > 0)
        {
            yield return ($"{(pairs > most ? $"the {most} heaviest flows" : "flows")}, wider if heavier", Palette.Flow, 4);
            yield return ("darker if busier", Palette.Fill(Role.Plain, 1), 12);
        }

        foreach (Role role in floors.SelectMany(floor => floor.Tiles).Select(tile => tile.Role).Except([Role.Plain]).Order())
        {
            yield return (Word(role), Palette.Fill(role, 0), 12);
        }

        if (problem.Site.Obstacles.Count > 0)
        {
            yield return ("obstacle", Palette.Obstacle, 12);
        }
    }
}
