using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Cad;

/// <summary>The lines that one entity draws, by the group codes of Autodesk's DXF reference.</summary>
/// <param name="entity">The entity.</param>
/// <param name="world">Takes the coordinates of its block to the drawing's.</param>
/// <param name="layer">The layer that it counts for.</param>
internal sealed class DxfPaths(DxfRecord entity, Affine world, string layer)
{
    // The flags of a polyline, and that of a vertex which only steers a spline.
    private const int Closed = 1;
    private const int Spatial = 8;
    private const int Mesh = 16 | 64;
    private const int Control = 16;

    private List<DxfRecord> Vertices => entity.Parts.FindAll(vertex => !vertex.HasFlag(70, Control));

    private bool IsClosed => entity.HasFlag(70, Closed);

    /// <summary>The plane of a flat entity, at the height that it has under this code.</summary>
    public static Affine Own(DxfRecord entity, Affine world, int heightCode = 30) =>
        world.Facing(entity.Number(210), entity.Number(220), entity.Number(230, 1)).Raised(entity.Number(heightCode));

    /// <summary>Null for an entity that is no line.</summary>
    public IEnumerable<CadPath>? All() => entity.Type switch
    {
        "LINE" => [Path([At(entity, 10), At(entity, 11)], isClosed: false)],
        "LWPOLYLINE" => [Polyline(new(entity.Split(10), IsClosed, entity.Number(43), entity.Number(43)), heightCode: 38)],
        "POLYLINE" when entity.HasFlag(70, Mesh) => null,
        "POLYLINE" when entity.HasFlag(70, Spatial) => [Path([.. Vertices.Select(vertex => At(vertex, 10))], IsClosed)],
        "POLYLINE" =>
            [Polyline(new(Vertices, IsClosed, entity.Number(40), entity.Number(41, entity.Number(40))), heightCode: 30)],
        "CIRCLE" => [Path(Circular(0, 360)[..^1], isClosed: true)],
        "ARC" => [Path(Circular(entity.Number(50), entity.Number(51)), isClosed: false)],
        "ELLIPSE" => [Path(Elliptic(), isClosed: false)],
        "SPLINE" => [Path(Spline(), IsClosed)],
        "SOLID" or "TRACE" => [Path(Corners(code => Own(entity, world).Map(entity.At(code)), 10, 11, 13, 12), isClosed: true)
            with { IsFilled = true }],
        "3DFACE" => [Path(Corners(code => At(entity, code), 10, 11, 12, 13), isClosed: true)],
        "HATCH" => DxfHatch.Areas(entity).Select(area =>
            (Path(area.Ring, isClosed: true) with { IsFilled = true, Islands = area.Islands }).Mapped(Own(entity, world))),
        "MLINE" => Multiline(),
        _ => null,
    };

    private CadPath Path(Point[] points, bool isClosed) => new(layer, entity.Place, points, isClosed);

    private Point At(DxfRecord record, int code) => world.Map(record.At(code), record.Number(code + 20));

    private Point[] Points(int code) => [.. entity.Split(code).Select(point => At(point, code))];

    private CadPath Polyline(DxfPolyline line, int heightCode) =>
        (Path(line.Points, IsClosed) with { Band = line.Band }).Mapped(Own(entity, world, heightCode));

    private Point[] Circular(double start, double end) => Curves.Arc(
        Own(entity, world).Around(new(entity.At(10), new(entity.Number(40), 0), new(0, entity.Number(40)))),
        double.DegreesToRadians(start), double.DegreesToRadians(end));

    // Its minor axis is at right angles to its normal and to its major axis.
    private Point[] Elliptic()
    {
        (double x, double y, double z) = (entity.Number(11), entity.Number(21), entity.Number(31));
        (double nx, double ny, double nz) = (entity.Number(210), entity.Number(220), entity.Number(230, 1));
        double ratio = entity.Number(40, 1);
        Point minor = world.Vector(new(ratio * (ny * z - nz * y), ratio * (nz * x - nx * z)), ratio * (nx * y - ny * x));
        return Curves.Arc(new(At(entity, 10), world.Vector(new(x, y), z), minor), entity.Number(41), entity.Number(42, Math.Tau));
    }

    private Point[] Spline() =>
        entity.Text(10) is null ? Points(11) : Curves.Spline(Points(10), entity.Numbers(40), entity.Numbers(41));

    private Point[] Corners(Func<int, Point> at, params int[] codes) =>
        [.. codes.Where(code => entity.Text(code) is not null).Select(at)];

    // Each vertex has a mitre, and for each of the parallel lines its distance along that.
    private IEnumerable<CadPath> Multiline() =>
        from vertex in entity.Split(11)
        let mitre = world.Vector(vertex.At(13), vertex.Number(33))
        from line in vertex.Split(74).Index()
        group new Affine(At(vertex, 11), mitre, default).Map(new(line.Item.Number(41), 0)) by line.Index into points
        select Path([.. points], isClosed: entity.HasFlag(71, 2));
}
