using LayoutFarm.Formats.Cad;
using LayoutFarm.Geometry;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.Buildings;

/// <summary>The gap between the end of a wall and whatever that points at.</summary>
/// <param name="Line">From jamb to jamb.</param>
/// <param name="Thickness">That of the wall.</param>
/// <param name="IsGate">Whether it is one even between two rooms. Any other matters only if it closes the building.</param>
internal sealed record WallGap(Stroke Line, double Thickness, bool IsGate)
{
    // The widest gap in an outer wall, as a share of the building's long side. A wider one is a wall that was left out.
    private const double Widest = 0.25;

    // In metres: the widest gate between a wall's end and another's side, and between two stubs, which may be mere pilasters.
    private const double WidestAtCorner = 5;
    private const double WidestBetweenStubs = 2.5;

    // In metres: by how much two ends may be out of line.
    private const double Offset = 0.2;

    // The least length of a post or a stub, as a share of its thickness.
    private const double Squat = 0.25;

    /// <summary>The piece of wall that would close it.</summary>
    public Region Seal => Regions.Area(Line.Patch(-Sizes.Hair, Line.Length + Sizes.Hair, -Thickness / 2, Thickness / 2));

    public Opening Opening => new(Line) { Thickness = Thickness };

    public static List<WallGap> In(Region walls)
    {
        var edges = new WallEdges(walls);
        double reach = Math.Max(Sizes.WidestGate, Widest * walls.Box().LongSide);
        List<WallGap> gaps = [];
        foreach (Stroke end in edges.Ends)
        {
            var ray = new Stroke(end.Middle, end.At(end.Length / 2, 1));
            double half = end.Length / 2;
            if (edges.Hit(ray, half + Offset, reach) is not var (side, distance, across))
            {
                continue;
            }

            double length = edges.LengthBehind(end, reach);
            bool isWall = length > Math.Max(Sizes.ThickestWall, 2 * end.Length);

            // The face of a pier between two windows is as short as an end, but has no wall behind it.
            bool isMutual = edges.IsEnd(side) && edges.LengthBehind(side, side.Length) >= Squat * side.Length;
            bool isGate = distance <= (isMutual ? isWall ? Sizes.WidestGate : WidestBetweenStubs
                : isWall ? Math.Min(length, WidestAtCorner) : 0);
            if (isWall || distance <= (isMutual ? Sizes.WidestGate : WidestBetweenStubs))
            {
                (double right, double left) = (Math.Min(-half, across - Sizes.Hair), Math.Max(half, across + Sizes.Hair));
                (right, left) = Math.Abs(across) < half ? (-half, half) : (right, left);
                double middle = (right + left) / 2;
                gaps.Add(new(new(ray.At(-Sizes.Hair, middle), ray.At(distance + Sizes.Hair, middle)), left - right, isGate));
            }
        }

        return gaps;
    }

    /// <summary>The lines that are missing where both faces of a thick wall stop at a gate with nothing between them.</summary>
    public static Point[][] OpenJambs(List<WallGap> gaps)
    {
        Stroke[] bare = [.. gaps.Where(gap => gap.Thickness < 3 * Sizes.Hair).Select(gap => gap.Line)];
        return [.. from one in bare
            from other in bare
            let apart = one.Across(other.Middle)
            where apart is > Offset and < Sizes.Cavity && one.SkewTo(other) < Sizes.Parallel
                && Math.Abs(one.Length - other.Length) < Offset && Math.Abs(one.Along(other.Middle) - one.Length / 2) < Offset
            from end in (double[])[0, one.Length]
            select new[] { one.At(end), one.At(end, apart) }];
    }

    public bool LeadsOutOf(Region building) =>
        !((double[])[-1, 1]).All(side => building.Holds(Line.At(Line.Length / 2, side * (Thickness / 2 + Sizes.Hair))));
}
