using System.Xml.Linq;
using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Drawing;

/// <summary>Draws the aisles of one floor, the traffic on them and the doors.</summary>
/// <param name="aisles">Those of the floor.</param>
/// <param name="view">Its place on the page.</param>
/// <param name="busiest">The most traffic on any floor of the page, so that their widths can be compared.</param>
internal sealed class AisleDrawing(DrawnAisles aisles, Viewport view, double busiest)
{
    // The busiest stretch is this share of an aisle wide, so that it stays clear of the walls.
    private const double WidestTraffic = 0.42;

    // In pixels.
    private const double ThinnestTraffic = 0.8;
    private const double DoorThickness = 4;

    /// <summary>The pixels that the traffic covers.</summary>
    public IEnumerable<Rectangle> Covered => aisles.Stretches.Select(stretch => Band(stretch, capped: true))
        .Concat(aisles.Doorways.Select(stretch => Band(stretch, capped: false)));

    public XElement Lanes()
    {
        string outlines = string.Concat(aisles.Lanes.Select(lane => view.Path(lane.Corners)));
        return Svg.Element("path", ("d", outlines), ("fill", Palette.Aisle))
            .With(Svg.Tooltip($"Aisle, {Figure.Of(aisles.Width)} wide"));
    }

    public IEnumerable<XElement> Traffic() => aisles.Stretches.Concat(aisles.Doorways)
        .Zip(Covered, (stretch, band) => Svg.Box(band).With(Svg.Tooltip($"{Figure.Of(stretch.Amount)} in both directions")));

    public XElement Doors() => Svg.Element("g", ("fill", Palette.Door)).With(aisles.Doors.Select(door =>
        Svg.Element("path", ("d", view.Path(door.Mark(DoorThickness / view.Scale))))
            .With(Svg.Tooltip($"Door of {door.Department}: {door.Door.OneWay ?? "in and out"}"))));

    // A capped band goes half its width past its ends, so that it makes a corner with the next.
    private Rectangle Band(Stretch stretch, bool capped)
    {
        double half = Math.Max(ThinnestTraffic / view.Scale, WidestTraffic * aisles.Width * stretch.Amount / busiest) / 2;
        Segment line = stretch.Line;
        return view.Map((capped ? line : line with { From = line.From + half, To = line.To - half }).Swept(half));
    }
}
