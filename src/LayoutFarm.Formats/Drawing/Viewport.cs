using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Maps a part of the plan, whose y rises, to pixels from its top left corner.</summary>
internal sealed record Viewport(Rectangle Extent, double Scale)
{
    public double Width => Extent.Width * Scale;

    public double Height => Extent.Height * Scale;

    /// <summary>The site and anything that lies beyond it.</summary>
    public static Rectangle Around(Site site, IEnumerable<Panel> panels)
    {
        Point[] corners = [new(0, 0), new(site.Width, site.Height),
            .. panels.SelectMany(panel => panel.Departments).SelectMany(drawn => drawn.Outline.Rings).SelectMany(ring => ring)];
        return Rectangle.Around(corners);
    }

    public Point Map(Point point) => new((point.X - Extent.X) * Scale, (Extent.Top - point.Y) * Scale);

    /// <summary>As the data of an SVG path.</summary>
    public string Line(IEnumerable<Point> points) => $"M{string.Join(' ', points.Select(Map).Select(Svg.Pair))}";

    /// <summary>The same, closed.</summary>
    public string Path(IEnumerable<Point> ring) => $"{Line(ring)}Z";

    public Rectangle Map(Rectangle box)
    {
        Point corner = Map(new Point(box.X, box.Top));
        return new(corner.X, corner.Y, box.Width * Scale, box.Height * Scale);
    }
}
