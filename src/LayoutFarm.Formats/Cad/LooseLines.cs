using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using Point = LayoutFarm.Geometry.Point;
using Shape2D = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>What open lines enclose together, as found by NetTopologySuite.</summary>
internal static class LooseLines
{
    private static readonly GeometryFactory Factory = new();

    /// <summary>The lines joined end to end, wherever just two of them meet.</summary>
    public static Point[][] Joined(IEnumerable<Point[]> lines)
    {
        var merger = new LineMerger();
        merger.Add(Segments(lines));
        return [.. merger.GetMergedLineStrings().Select(Points)];
    }

    /// <summary>The outer ring of each piece of floor that the lines cut off, wherever they meet or cross.</summary>
    public static Point[][] Faces(IEnumerable<Point[]> lines, string place) =>
        [.. Pieces(lines, place).Select(face => Points(face.Shell))];

    /// <summary>The ring around each group of such pieces that hang together, whether or not it lies inside another.</summary>
    public static Point[][] Hulls(IEnumerable<Point[]> lines, string place)
    {
        Polygon[] faces = Pieces(lines, place);
        return [.. Parts(Union(faces)).Select(whole => whole.Shell).Concat(faces.SelectMany(face => face.Holes)).Select(Points)];
    }

    /// <summary>The rings around all that these rings cover together, and those around its holes.</summary>
    public static (Point[][] Shells, Point[][] Holes) Union(IEnumerable<Point[]> rings)
    {
        Polygon[] parts =
            Parts(Union(rings.Select(ring => Factory.CreatePolygon([.. ring.Append(ring[0]).Select(At)]).Buffer(0))));
        return ([.. parts.Select(part => Points(part.Shell))], [.. parts.SelectMany(part => part.Holes).Select(Points)]);
    }

    private static Polygon[] Pieces(IEnumerable<Point[]> lines, string place)
    {
        Shape2D[] segments = Segments(lines);
        long meetings =
            segments.Sum(one => (long)segments.Count(other => one.EnvelopeInternal.Intersects(other.EnvelopeInternal)));
        DxfLimits.Require(meetings / 2, DxfLimits.Crossings, "places where loose lines meet", place);
        var polygonizer = new Polygonizer();
        polygonizer.Add(Union(segments));
        return [.. polygonizer.GetPolygons().Cast<Polygon>()];
    }

    private static Shape2D Union(IEnumerable<Shape2D> shapes) =>
        OverlayNGRobust.Union((Shape2D)Factory.CreateGeometryCollection([.. shapes])) ?? Factory.CreatePolygon();

    private static Polygon[] Parts(Shape2D shape) => [.. Enumerable.Range(0, shape.NumGeometries).Select(shape.GetGeometryN)
        .OfType<Polygon>().Where(part => !part.IsEmpty)];

    // A line that was drawn twice counts once.
    private static Shape2D[] Segments(IEnumerable<Point[]> lines) => [.. lines.SelectMany(line => line.Zip(line.Skip(1)))
        .Where(pair => pair.First != pair.Second)
        .DistinctBy(pair => At(pair.First).CompareTo(At(pair.Second)) < 0 ? pair : (pair.Second, pair.First))
        .Select(pair => Factory.CreateLineString([At(pair.First), At(pair.Second)]))];

    private static Coordinate At(Point point) => new(point.X, point.Y);

    private static Point[] Points(Shape2D line) => [.. line.Coordinates.Select(at => new Point(at.X, at.Y))];
}
