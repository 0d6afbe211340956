using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Polygon = NetTopologySuite.Geometries.Polygon;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>What one meets on the way straight through an opening: a room on one side or on both, and the wall between.</summary>
internal sealed class Passage
{
    private readonly Stroke _line;
    private readonly Stretch? _right;
    private readonly Stretch? _left;

    public Passage(Opening opening, IEnumerable<Polygon> rooms)
    {
        Opening = opening;
        _line = opening.Line;
        double reach = Sizes.DoorOffset + Sizes.ThickestWall + Depth;
        var way = Regions.Line(_line.At(_line.Length / 2, -reach), _line.At(_line.Length / 2, reach));
        Stretch[] stretches = [.. from room in rooms
            where room.EnvelopeInternal.Intersects(way.EnvelopeInternal)
            from part in Regions.Lines(way.CutTo(room))
            select new Stretch(room, part.Min(_line.Across), part.Max(_line.Across))];
        Stretch?[] ordered = [null, .. stretches.OrderBy(stretch => stretch.From), null];
        (Stretch? Right, Stretch? Left) wall = ordered.Zip(ordered.Skip(1)).MinBy(Offset);
        (_right, _left) = wall;
        CrossesWall = Offset(wall) <= Sizes.DoorOffset;
        if (!CrossesWall)
        {
            _right = _left = stretches.First(stretch => stretch.From <= 0 && stretch.To >= 0);
        }
        else if (!(_left?.From - _right?.To <= Sizes.ThickestWall))
        {
            _right = _right?.To >= -Sizes.ThickestWall ? _right : null;
            _left = _left?.From <= Sizes.ThickestWall && _right is null ? _left : null;
        }

        static double Offset((Stretch? Right, Stretch? Left) sides) =>
            Math.Max(0, Math.Max(sides.Right?.To ?? 0, -sides.Left?.From ?? 0));
    }

    public Opening Opening { get; }

    /// <summary>False if the opening lies on free floor.</summary>
    public bool CrossesWall { get; }

    /// <summary>Whether it leads from room to room, and not out of doors.</summary>
    public bool IsInner => CrossesWall && _right is not null && _left is not null;

    public IEnumerable<Polygon> Rooms => new[] { _right?.Room, _left?.Room }.OfType<Polygon>();

    /// <summary>The floor before it on each side, which is to stay clear.</summary>
    public Rectangle Apron
    {
        get
        {
            double right = _right is null ? _left!.From : Math.Max(_right.From, (CrossesWall ? _right.To : 0) - Depth + 2 * Sizes.Hair);
            double left = _left is null ? _right!.To : Math.Min(_left.To, (CrossesWall ? _left.From : 0) + Depth - 2 * Sizes.Hair);
            return Rectangle.Around(_line.Patch(0, _line.Length, right - Sizes.Hair, left + Sizes.Hair));
        }
    }

    private double Depth => Math.Max(Opening.Swing, Math.Min(_line.Length, Sizes.DeepestApron));

    /// <summary>The piece that an inner one takes out of its wall, less a margin at each jamb.</summary>
    public Point[] Cut(double margin) => _line.Patch(margin, _line.Length - margin, _right!.To - Sizes.Hair, _left!.From + Sizes.Hair);

    private sealed record Stretch(Polygon Room, double From, double To);
}
