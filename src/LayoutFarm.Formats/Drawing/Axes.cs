using System.Xml.Linq;
using LayoutFarm.Geometry;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Scales along the site's lower and left edges, from which places can be read off.</summary>
internal static class Axes
{
    private const double LeastGap = 70;
    private const double Tick = 4;

    public static XElement Draw(Site site, Viewport view)
    {
        XElement axes = Svg.Element("g", ("font-size", 11), ("fill", Palette.Faint));
        string ticks = "";
        foreach (double x in Marks(site.Width, view.Scale))
        {
            Point at = view.Map(new Point(x, view.Extent.Y));
            axes.Add(Svg.Text(at.X, at.Y + Tick + 13, Figure.Of(x), ("text-anchor", "middle")));
            ticks += $"M{Svg.Pair(at)}v{Tick}";
        }

        foreach (double y in Marks(site.Height, view.Scale))
        {
            Point at = view.Map(new Point(view.Extent.X, y));
            axes.Add(Svg.Text(at.X - Tick - 3, at.Y + 4, Figure.Of(y), ("text-anchor", "end")));
            ticks += $"M{Svg.Pair(at)}h-{Tick}";
        }

        return axes.With(Svg.Element("path", ("d", ticks), ("stroke", Palette.Faint)));
    }

    // Multiples of 1, 2 or 5 times a power of ten, and then the full length.
    private static IEnumerable<double> Marks(double length, double scale)
    {
        double step = 1e-18;
        for (int i = 0; step * scale < LeastGap; i++)
        {
            step *= i % 3 == 1 ? 2.5 : 2;
        }

        return Enumerable.Range(0, (int)(length / step + 0.6)).Select(count => count * step).Append(length);
    }
}
