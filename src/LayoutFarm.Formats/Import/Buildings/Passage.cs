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
        (_right, _left) = ordered.Zip(ordered.Skip(1)).MinBy(sides => Offset(sides.First, sides.Second));
        Stretch? through = stretches.FirstOrDefault(stretch => stretch.From <= 0 && stretch.To >= 0);
        if (through is not null && (opening.Thickness is not null || Offset(_right, _left) > Sizes.DoorOffset))
        {
            double half = opening.Thickness / 2 ?? Sizes.Hair;
            (_right, _left) = (through with { To = -half }, through with { From = half });
        }
        else if (opening.Thickness is null && _left?.From - _right?.To <= Sizes.ThickestWall)
        {
            BreaksWall = true;
        }
        else
        {
            // It leads out of the nearer room, and whatever lies beyond is another part of the building.
            double near = opening.Thickness / 2 + Sizes.DoorOffset ?? Sizes.ThickestWall;
            _right = -_right?.To <= Math.Min(_left?.From ?? reach, near) ? _right : null;
            _left = _right is null && _left?.From <= near ? _left : null;
        }

        // How far the opening lies from the wall between two stretches of floor.
        static double Offset(Stretch? right, Stretch? left) => Math.Max(0, Math.Max(right?.To ?? 0, -left?.From ?? 0));
    }

    public Opening Opening { get; }

    /// <summary>Whether it is drawn on an unbroken wall between two rooms, and so takes a piece out of that.</summary>
    public bool BreaksWall { get; }

    /// <summary>False outside the building, and for a gap that is only the recess of a window or a cupboard.</summary>
    public bool IsWay => Rooms.Any()
        && (Opening.Swing > 0 || new[] { _right, _left }.All(side => side is null || side.To - side.From >= Sizes.Cavity));

    public IEnumerable<Polygon> Rooms => new[] { _right?.Room, _left?.Room }.OfType<Polygon>();

    /// <summary>The floor before it on each side, which is to stay clear.</summary>
    public Rectangle Apron => Rectangle.Around(_line.Patch(0, _line.Length,
        _right is null ? _left!.From - Sizes.Hair : Math.Max(_right.From - Sizes.Hair, _right.To + Sizes.Hair - Depth),
        _left is null ? _right!.To + Sizes.Hair : Math.Min(_left.To + Sizes.Hair, _left.From - Sizes.Hair + Depth)));

    private double Depth => Math.Max(Opening.Swing, Math.Min(_line.Length, Sizes.DeepestApron));

    /// <summary>The piece that it takes out of its wall, less a margin at each jamb.</summary>
    public Point[] Cut(double margin) =>
        _line.Patch(margin, _line.Length - margin, _right!.To - Sizes.Hair, _left!.From + Sizes.Hair);

    private sealed record Stretch(Polygon Room, double From, double To);
}
