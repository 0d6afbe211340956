using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>The lines that one entity draws, by the group codes of Autodesk's DXF reference.</summary>
/// <param name="entity">The entity.</param>
/// <param name="world">Takes the coordinates of its block to the drawing's.</param>
internal sealed class DxfPaths(DxfRecord entity, Affine world)
{
    // Flat entities have coordinates of their own, which a negative extrusion mirrors.
    private readonly Affine _own = Own(entity, world);

    public static Affine Own(DxfRecord entity, Affine world) =>
        entity.Number(230, 1) < 0 ? world.Around(Affine.Underside) : world;

    /// <summary>Null for an entity that is no line.</summary>
    public IEnumerable<(Point[] Points, bool IsClosed)>? All() => entity.Type switch
    {
        "LINE" => [([world.Map(entity.At(10)), world.Map(entity.At(11))], false)],
        "LWPOLYLINE" => [Polyline(entity.Split(10), entity.HasFlag(70, 1), _own)],
        "POLYLINE" when !entity.HasFlag(70, 16 | 64) =>
            [Polyline(entity.Parts, entity.HasFlag(70, 1), entity.HasFlag(70, 8) ? world : _own)],
        "CIRCLE" => [(Circular(entity, 0, 360)[..^1], true)],
        "ARC" => [(Circular(entity, entity.Number(50), entity.Number(51)), false)],
        "ELLIPSE" => [(Elliptic(entity, world, entity.Number(230, 1), entity.Number(41), entity.Number(42, Math.Tau)), false)],
        "SPLINE" => [([.. Points(entity, entity.Text(11) is null ? 10 : 11).Select(world.Map)], entity.HasFlag(70, 1))],
        "SOLID" or "TRACE" => [(Corners(_own, 10, 11, 13, 12), true)],
        "3DFACE" => [(Corners(world, 10, 11, 12, 13), true)],
        "HATCH" => entity.Split(92, until: 75).Select(loop => (Boundary(loop), true)),
        _ => null,
    };

    /// <summary>The one width of a polyline, or zero.</summary>
    public double Width() => entity.Type is "LWPOLYLINE" or "POLYLINE"
        ? entity.Number(43, entity.Number(40, entity.Parts is [var first, ..] ? first.Number(40) : 0))
            * _own.U.DistanceTo(default, Distance.Euclidean)
        : 0;

    private static IEnumerable<Point> Points(DxfRecord record, int code) => record.Split(code).Select(point => point.At(code));

    private static (Point[], bool) Polyline(List<DxfRecord> vertices, bool isClosed, Affine frame)
    {
        List<Point> points = [];
        foreach ((int i, DxfRecord vertex) in vertices.Index())
        {
            points.Add(frame.Map(vertex.At(10)));
            if (vertex.Number(42) is not 0 and var bulge && (isClosed || i + 1 < vertices.Count))
            {
                points.AddRange(Bulged(vertex.At(10), vertices[(i + 1) % vertices.Count].At(10), bulge, frame)[1..^1]);
            }
        }

        return ([.. points], isClosed);
    }

    // A bulge is the tangent of a quarter of the arc's angle, and negative where it runs clockwise.
    private static Point[] Bulged(Point from, Point to, double bulge, Affine frame)
    {
        double offset = (1 / bulge - bulge) / 4;
        var centre = new Point((from.X + to.X) / 2 - (to.Y - from.Y) * offset, (from.Y + to.Y) / 2 + (to.X - from.X) * offset);
        var radius = new Point(from.X - centre.X, from.Y - centre.Y);
        var across = new Point(-radius.Y * Math.Sign(bulge), radius.X * Math.Sign(bulge));
        return Arc(frame.Around(new(centre, radius, across)), 0, 4 * Math.Atan(Math.Abs(bulge)));
    }

    private static Point[] Elliptic(DxfRecord record, Affine frame, double sense, double start, double end)
    {
        Point major = record.At(11);
        double ratio = record.Number(40, 1) * Math.Sign(sense);
        return Arc(frame.Around(new(record.At(10), major, new(-major.Y * ratio, major.X * ratio))), start, end);
    }

    // An arc of the unit circle, anticlockwise.
    private static Point[] Arc(Affine frame, double start, double end)
    {
        double sweep = Turned(end - start) is > 1e-9 and var part ? part : Math.Tau;
        double[] extremes = [Math.Atan2(frame.V.X, frame.U.X), Math.Atan2(frame.V.Y, frame.U.Y)];
        IEnumerable<double> between = extremes.Concat(extremes.Select(angle => angle + Math.PI))
            .Select(angle => Turned(angle - start)).Where(angle => angle < sweep);
        return [.. between.Concat([0, sweep / 2, sweep]).Distinct().Order()
            .Select(angle => frame.Map(new(Math.Cos(start + angle), Math.Sin(start + angle))))];

        static double Turned(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);
    }

    private Point[] Circular(DxfRecord record, double start, double end, double sense = 1) => Arc(
        _own.Around(new(record.At(10), new(record.Number(40), 0), new(0, sense * record.Number(40)))),
        double.DegreesToRadians(start), double.DegreesToRadians(end));

    private Point[] Corners(Affine frame, params int[] codes) =>
        [.. codes.Where(code => entity.Text(code) is not null).Select(code => frame.Map(entity.At(code)))];

    private Point[] Boundary(DxfRecord loop) => loop.HasFlag(92, 2)
        ? Polyline(loop.Split(10, until: 97), isClosed: true, _own).Item1
        : [.. loop.Split(72).SelectMany(Edge)];

    private IEnumerable<Point> Edge(DxfRecord edge)
    {
        double sense = edge.Number(73, 1) == 0 ? -1 : 1;
        return edge.Number(72) switch
        {
            1 => [_own.Map(edge.At(10)), _own.Map(edge.At(11))],
            2 => Circular(edge, edge.Number(50), edge.Number(51), sense),
            3 => Elliptic(edge, _own, sense, double.DegreesToRadians(edge.Number(50)), double.DegreesToRadians(edge.Number(51))),
            _ => Points(edge, 10).Select(_own.Map),
        };
    }
}
