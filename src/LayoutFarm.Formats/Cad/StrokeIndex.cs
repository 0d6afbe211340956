using NetTopologySuite.Index.Strtree;

namespace LayoutFarm.Formats.Cad;

/// <summary>Finds the straight lines near a place, among many.</summary>
internal sealed class StrokeIndex
{
    private readonly STRtree<int> _tree = new();

    public StrokeIndex(IEnumerable<Stroke> strokes)
    {
        All = [.. strokes];
        foreach ((int i, Stroke stroke) in All.Index())
        {
            _tree.Insert(Regions.Envelope(stroke.Box), i);
        }
    }

    public Stroke[] All { get; }

    /// <summary>Those whose boxes meet this one, in their order.</summary>
    public IEnumerable<Stroke> Near(Rectangle box) => _tree.Query(Regions.Envelope(box)).Order().Select(i => All[i]);

    /// <summary>Those that pass within a distance of a point.</summary>
    public IEnumerable<Stroke> Near(Geometry.Point point, double distance) =>
        Near(Rectangle.Around([point]).Grown(distance)).Where(stroke => stroke.DistanceTo(point) <= distance);
}
