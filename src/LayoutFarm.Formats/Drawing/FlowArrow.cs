using System.Xml.Linq;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Drawing;

/// <summary>An arrow between two captions. It bows a little, so that arrows along one line stay apart.</summary>
internal static class FlowArrow
{
    private const int Steps = 64;

    /// <param name="from">The pixels of the caption that it leaves.</param>
    /// <param name="to">Those of the caption that it points to.</param>
    /// <param name="width">Of its shaft, in pixels.</param>
    /// <param name="twoWay">Whether it has a head at its start too.</param>
    /// <returns>Nothing when the two are in one place.</returns>
    public static XElement? Draw(Rectangle from, Rectangle to, double width, bool twoWay)
    {
        Point a = from.Centre, b = to.Centre;
        var bow = new Point((a.X + b.X) / 2 + 0.15 * (b.Y - a.Y), (a.Y + b.Y) / 2 - 0.15 * (b.X - a.X));
        double length = a.DistanceTo(b, Distance.Euclidean);
        if (length < 1)
        {
            return null;
        }

        // From here on, lengths are in the curve's parameter. Between close captions the arrow passes beneath them.
        double[] clear = [.. Enumerable.Range(0, Steps).Select(step => (double)step / Steps)
            .Where(t => !Touches(from, At(t)) && !Touches(to, At(t)))];
        (double start, double end) = clear is [] ? (0.5, 0.5) : (clear[0], clear[^1]);
        double head = Math.Min((6 + 1.6 * width) / length, 0.3);
        double lack = Math.Max(0, (twoWay ? 2.3 : 1.6) * head - (end - start));
        start -= lack / 2;
        end += lack / 2;
        double first = twoWay ? start + head : start;
        double last = end - head;
        string shaft = $"M{Svg.Pair(At(first))}Q{Svg.Pair(Blossom(first, last))} {Svg.Pair(At(last))}";
        return Svg.Element("g").With(
            Svg.Element("path", ("d", shaft), ("fill", "none"), ("stroke", Palette.Flow), ("stroke-width", width)),
            Svg.Element("path", ("d", Head(last, end) + (twoWay ? Head(first, start) : ""))));

        // The polar form of the quadratic curve: it gives its points, and the control point of any part of it.
        Point Blossom(double s, double t)
        {
            double near = (1 - s) * (1 - t);
            double far = s * t;
            double between = 1 - near - far;
            return new(near * a.X + between * bow.X + far * b.X, near * a.Y + between * bow.Y + far * b.Y);
        }

        Point At(double t) => Blossom(t, t);

        string Head(double neck, double tip)
        {
            Point p = At(neck), q = At(tip);
            double spread = (2.5 + 0.9 * width) / p.DistanceTo(q, Distance.Euclidean);
            double dx = (q.Y - p.Y) * spread, dy = (p.X - q.X) * spread;
            return $"M{Svg.Pair(q)} {Svg.Pair(new(p.X + dx, p.Y + dy))} {Svg.Pair(new(p.X - dx, p.Y - dy))}Z";
        }
    }

    private static bool Touches(Rectangle box, Point point) =>
        box.Overlap(new Rectangle(point.X - 3, point.Y - 3, 6, 6)) is not null;
}
