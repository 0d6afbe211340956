using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>The straight sides of walls, each with its wall to its right, and what a ray meets among them.</summary>
internal sealed class WallEdges
{
    // In radians: by how much the corners of a wall's end may miss a right angle.
    private const double Mitre = 0.8;

    private readonly StrokeIndex _sides;
    private readonly HashSet<Stroke> _ends;

    public WallEdges(Region walls)
    {
        Stroke[][] rings = [.. Regions.Lines(walls.Normalized()).Select(SidesOf)];
        _sides = new(rings.SelectMany(ring => ring));
        _ends = [.. rings.SelectMany(EndsOf)];
    }

    /// <summary>The sides at which a wall stops.</summary>
    public IEnumerable<Stroke> Ends => _sides.All.Where(IsEnd);

    public bool IsEnd(Stroke side) => _ends.Contains(side);

    /// <summary>How far the wall behind an end runs straight, up to a limit.</summary>
    public double LengthBehind(Stroke end, double reach) => Clear(new(end.Middle, end.At(end.Length / 2, -1)), reach);

    /// <summary>How far a ray goes without meeting a side, up to a limit.</summary>
    public double Clear(Stroke ray, double reach) => Hit(ray, 0, reach)?.Distance ?? reach;

    /// <summary>The first side that a strip along a ray meets. One beside the ray counts as so much further off.</summary>
    public (Stroke Side, double Distance, double Across)? Hit(Stroke ray, double halfWidth, double reach)
    {
        (Stroke, double, double)? first = null;
        double least = reach;
        foreach (Stroke side in _sides.Near(Rectangle.Around(ray.Patch(0, reach, -halfWidth, halfWidth))))
        {
            (double from, double to) = (ray.Across(side.From), ray.Across(side.To));
            double across = Math.Clamp(0, Math.Min(from, to), Math.Max(from, to));
            double along = double.Lerp(ray.Along(side.From), ray.Along(side.To), (across - from) / (to - from));
            bool meets = Math.Abs(across) <= halfWidth && side.SkewTo(ray) > Sizes.Parallel && along > Sizes.Slip;
            if (meets && along + Math.Abs(across) <= least)
            {
                least = along + Math.Abs(across);
                first = (side, along, across);
            }
        }

        return first;
    }

    // Without the points that lie on a straight side.
    private static Stroke[] SidesOf(Point[] ring)
    {
        Stroke[] all = [.. Stroke.Of(ring).Where(stroke => stroke.Length > Sizes.Slip)];
        Point[] corners = [.. all.Where((next, i) => Math.Abs(all[(i + all.Length - 1) % all.Length].TurnTo(next)) > Sizes.Slip)
            .Select(next => next.From)];
        return [.. Stroke.Of([.. corners, .. corners.Take(1)])];
    }

    // Each is a short side between two turns to the right.
    private static IEnumerable<Stroke> EndsOf(Stroke[] ring) => ring.Where((side, i) => side.Length <= Sizes.ThickestWall
        && Math.Abs(ring[(i + ring.Length - 1) % ring.Length].TurnTo(side) + Math.PI / 2) < Mitre
        && Math.Abs(side.TurnTo(ring[(i + 1) % ring.Length]) + Math.PI / 2) < Mitre);
}
