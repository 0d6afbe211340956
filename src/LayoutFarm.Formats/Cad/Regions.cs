using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Point = LayoutFarm.Geometry.Point;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>Between our points and NetTopologySuite's areas and lines, with the robust form of each of its operations.</summary>
internal static class Regions
{
    private static readonly GeometryFactory Factory = new();

    public static Region Nothing => Factory.CreatePolygon();

    public static Region Dot(Point point) => Factory.CreatePoint(At(point));

    public static Region Line(params Point[] points) => Factory.CreateLineString([.. points.Select(At)]);

    /// <summary>What a ring encloses, even if it crosses itself.</summary>
    public static Region Area(Point[] ring, params Point[][] holes)
    {
        Polygon? area = ring.Length < 3 ? null : Factory.CreatePolygon(Ring(ring), [.. holes.Select(Ring)]);
        return area is null ? Nothing : area.IsValid ? area : GeometryFixer.Fix(area);

        static LinearRing Ring(Point[] corners) => Factory.CreateLinearRing([.. corners.Append(corners[0]).Select(At)]);
    }

    public static Region Hull(IEnumerable<Point> points) =>
        Factory.CreateMultiPointFromCoords([.. points.Select(At)]).ConvexHull();

    /// <summary>What a path fills, or covers with its width.</summary>
    public static Region Covered(CadPath path) =>
        path.IsFilled ? Area(path.Points, path.Islands) : Union(path.Band.Select(Hull).OfType<Polygon>());

    /// <summary>Of areas, or of lines.</summary>
    public static Region Union(params IEnumerable<Region> parts) =>
        OverlayNGRobust.Union((Region)Factory.CreateGeometryCollection([.. parts.Where(part => !part.IsEmpty)])) ?? Nothing;

    /// <summary>Areas that are known not to overlap, as one.</summary>
    public static Region Together(IEnumerable<Polygon> parts) => Factory.CreateMultiPolygon([.. parts]);

    /// <summary>The corners of its shell, and then those of each hole.</summary>
    public static Point[][] Rings(Polygon area) => [.. area.Holes.Prepend(area.Shell).Select(ring => Points(ring)[..^1])];

    /// <summary>Its lines, or the edges of its areas.</summary>
    public static IEnumerable<Point[]> Lines(Region region) =>
        LinearComponentExtracter.GetLines(region).Where(line => !line.IsEmpty).Select(Points);

    public static Point[] Points(Region region) => [.. region.Coordinates.Select(at => new Point(at.X, at.Y))];

    public static Point Inside(Point[] ring) => Area(ring) is { IsEmpty: false } area ? area.Inside() : ring[0];

    public static Point Inside(this Region region) => Points(region.InteriorPoint)[0];

    public static Rectangle Box(this Region region) => region.EnvelopeInternal is var box && box.IsNull ? default
        : Rectangle.Between(box.MinX, box.MaxX, box.MinY, box.MaxY);

    public static bool Holds(this Region region, Point point) =>
        region.EnvelopeInternal.Intersects(point.X, point.Y) && region.Intersects(Dot(point));

    public static Polygon[] Pieces(this Region region) =>
        [.. PolygonExtracter.GetPolygons(region).Cast<Polygon>().Where(part => !part.IsEmpty)];

    /// <summary>Without its holes.</summary>
    public static Polygon Filled(this Polygon area) => Factory.CreatePolygon(area.Shell);

    public static IEnumerable<Polygon> Voids(this Polygon area) => area.Holes.Select(hole => Factory.CreatePolygon(hole));

    public static Region Without(this Region region, Region other) => Overlay(region, other, SpatialFunction.Difference);

    public static Region CutTo(this Region region, Region other) => Overlay(region, other, SpatialFunction.Intersection);

    /// <summary>With sharp corners, so that growing and shrinking give a rectangle back.</summary>
    public static Region Grown(this Region region, double margin, EndCapStyle ends = EndCapStyle.Square) =>
        region.Buffer(margin, new BufferParameters { JoinStyle = JoinStyle.Mitre, EndCapStyle = ends, SimplifyFactor = 0 });

    public static bool IsNarrowerThan(this Region area, double width) => area.Grown(-width / 2).IsEmpty;

    public static Envelope Envelope(Rectangle box) => new(box.X, box.Right, box.Y, box.Top);

    // Areas that touch also share lines, which no further operation would take.
    private static Region Overlay(Region first, Region second, SpatialFunction operation)
    {
        Region result = OverlayNGRobust.Overlay(first, second, operation);
        return first.Dimension == Dimension.Surface ? Together(result.Pieces()) : result;
    }

    private static Coordinate At(Point point) => new(point.X, point.Y);
}
