using System.Xml.Linq;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Draws what belongs to the building: existing aisles, obstacles, columns and zones, with their names.</summary>
internal sealed class SiteDrawing(Problem problem, Viewport view)
{
    // In pixels: the size of a name that stands beside its part, or along the edge of an aisle.
    private const double SmallText = 9;

    // The places along an aisle that are tried for its name.
    private const int Stations = 24;

    // In pixels: a wall that is a single line is drawn this thick.
    private const double Thinnest = 2.5;

    private readonly Site _site = problem.Site;

    /// <summary>Any number of lines as one element; null for none.</summary>
    public static XElement? Lines(IReadOnlyList<Point[]> lines, Viewport view, string colour) => lines.Count == 0 ? null
        : Svg.Element("path", ("d", string.Concat(lines.Select(view.Line))), ("fill", "none"), ("stroke", colour),
            ("stroke-width", 0.6), ("pointer-events", "none"));

    /// <summary>A box in pixels, thickened if it would not show.</summary>
    public static Rectangle Visible(Rectangle box)
    {
        (double width, double height) = (Math.Max(box.Width, Thinnest), Math.Max(box.Height, Thinnest));
        return new(box.X - (width - box.Width) / 2, box.Y - (height - box.Height) / 2, width, height);
    }

    /// <summary>The lines of the CAD plan, faintly.</summary>
    public XElement? Underlay() => Lines(problem.Cad?.Lines ?? [], view, Palette.PlanLine);

    public IEnumerable<XElement> Aisles() => _site.Aisles.Select(aisle => Part("Aisle", aisle, Palette.ExistingAisle));

    public IEnumerable<XElement> Solids() => _site.Obstacles.Select(obstacle => Part("Obstacle", obstacle, Palette.Obstacle))
        .Concat(_site.Columns.Select(column => Part("Column", column, Palette.Ink)));

    public IEnumerable<XElement> Zones() => problem.Departments.Where(department => department.Within is not null)
        .GroupBy(department => department.Within!.Value, department => department.Label)
        .Select(zone =>
            Svg.Box(OnSite(zone.Key), ("fill", "none"), ("stroke", Palette.Zone),
                ("stroke-width", 2), ("stroke-dasharray", "9 5"))
            .With(Svg.Tooltip($"Zone of {string.Join(", ", zone)}")));

    /// <summary>
    /// The names, each where it covers nothing that is taken. One that has no such place is left to its tooltip, and so
    /// is one that stands beside another part already, as "Wall" would beside each piece of wall.
    /// </summary>
    public IEnumerable<XElement> Names(List<Rectangle> taken)
    {
        HashSet<string> shown = [];
        foreach (Rectangle part in _site.Obstacles.Concat(_site.Aisles).Concat(_site.Columns)
            .Distinct().Where(_site.Names.ContainsKey))
        {
            string name = _site.Names[part];
            Rectangle box = OnSite(part);
            bool isAisle = _site.Aisles.Contains(part);
            if (!isAisle && Caption.Fit(box, name, name, []) is { } inside)
            {
                yield return inside.ToSvg(Palette.Obstacle).With(new XAttribute("fill", Palette.Paper));
            }
            else if ((isAisle ? AlongEdges(box, name) : Beside(box, name)).FirstOrDefault(IsFree) is { } small
                && shown.Add(name))
            {
                taken.Add(small.Bounds);
                yield return small.ToSvg(isAisle ? Palette.ExistingAisle : Palette.Paper);
            }
        }

        bool IsFree(Caption caption) =>
            caption.Bounds.Beyond(view.Map(_site.Bounds)) < 1 && !taken.Exists(other => other.Gap(caption.Bounds) < 0);
    }

    private static IEnumerable<Caption> AlongEdges(Rectangle box, string name)
    {
        var axis = new Segment(box.Height > box.Width, 0, 0, 0);
        Rectangle lane = axis.Align(box);
        var caption = new Caption(default, [name], [], SmallText, axis.Vertical);
        Rectangle text = axis.Align(caption.Bounds);
        return
            from station in Enumerable.Range(0, Stations + 1)
            from across in (double[])[lane.Y + text.Height / 2, lane.Top - text.Height / 2]
            let along = lane.X + text.Width / 2 + (lane.Width - text.Width) * station / Stations
            select caption with { Centre = (axis with { At = across }).PointAt(along) };
    }

    private static IEnumerable<Caption> Beside(Rectangle box, string name)
    {
        var caption = new Caption(box.Centre, [name], [], SmallText, Turned: false);
        double dx = (box.Width + caption.Bounds.Width) / 2 + 1;
        double dy = (box.Height + caption.Bounds.Height) / 2 + 1;
        Point at = box.Centre;
        Point[] places = [new(at.X, at.Y - dy), new(at.X, at.Y + dy), new(at.X + dx, at.Y), new(at.X - dx, at.Y)];
        return places.Select(place => caption with { Centre = place });
    }

    private Rectangle OnSite(Rectangle part) => view.Map(part.Overlap(_site.Bounds).GetValueOrDefault());

    private XElement Part(string kind, Rectangle part, string fill) => Svg.Box(Visible(OnSite(part)), ("fill", fill))
        .With(Svg.Tooltip(
            $"{_site.Names.GetValueOrDefault(part, kind)}: {part.Overlap(_site.Bounds).GetValueOrDefault().InWords}"));
}
