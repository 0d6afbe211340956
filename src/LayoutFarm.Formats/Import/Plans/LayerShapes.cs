using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.Plans;

/// <summary>The shapes on the layers of one kind, whether they are drawn as polylines, circles, blocks or loose lines.</summary>
internal sealed class LayerShapes
{
    // A piece of floor among aisles is an island, and no aisle, if it is so many times as wide as the usual piece.
    private const double IslandWidth = 2;

    private readonly LayerKind _kind;
    private readonly List<DrawnShape> _shapes = [];

    public LayerShapes(IReadOnlyList<CadItem> items, LayerKind kind)
    {
        _kind = kind;
        if (items.SelectMany(item => item.Leaves).OfType<CadUnread>().FirstOrDefault() is { } unread)
        {
            throw new InputException(unread.Place, $"the layer \"{unread.Layer}\" has {unread.What}, which cannot be read. "
                + $"Explode or bind it in CAD, or add --layer \"{unread.Layer}=skip\".");
        }

        foreach (CadItem item in items)
        {
            Add(RingsOf(item), item);
        }

        AddEnclosed();
    }

    /// <summary>Without those that are drawn twice, such as a boundary and its hatch.</summary>
    public IReadOnlyList<DrawnShape> All =>
        field ??= [.. _shapes.Where((shape, i) => !_shapes.Take(i).Any(earlier => Repeats(shape, earlier)))];

    /// <summary>The lines that are no shape by themselves.</summary>
    public List<CadPath> Loose { get; } = [];

    /// <summary>The loose lines that enclose nothing, and neither lie in a shape nor mark its centre.</summary>
    public IEnumerable<CadPath> Strays => Loose.Where(path => !_shapes.Exists(shape => Polygons.Holds(shape.Box, path.Box)
        || (_kind == LayerKind.Columns && shape.Holds(path.Box.Centre))));

    /// <summary>Whether gaps in the outline had to be closed.</summary>
    public bool HasBridges { get; private set; }

    /// <summary>Those that lie in no other. What a shape has inside it is detail.</summary>
    public static DrawnShape[] Outermost(IReadOnlyList<DrawnShape> shapes) =>
        [.. shapes.Where(shape => !shapes.Any(other => other.Area > shape.Area && other.Holds(shape)))];

    private static bool EndsAtItsStart(CadPath path) =>
        path.Points.Length > 3 && Polygons.Squared([path.Points]) is [[var first, .., var last]] && first == last;

    // A broad polyline is an aisle or a wall along its middle. Its bends are filled out.
    private static IEnumerable<Point[]> Bands(CadPath path)
    {
        (Point From, Point To)[] legs = [.. path.Points.Zip(path.Points.Skip(1)).Where(leg => leg.First != leg.Second)];
        foreach ((int i, (Point from, Point to)) in legs.Index())
        {
            double scale = path.Width / 2 / from.DistanceTo(to, Distance.Euclidean);
            var half = new Point((to.X - from.X) * scale, (to.Y - from.Y) * scale);
            Point start = i == 0 ? from : new(from.X - half.X, from.Y - half.Y);
            Point end = i == legs.Length - 1 ? to : new(to.X + half.X, to.Y + half.Y);
            yield return [Beside(start, 1), Beside(end, 1), Beside(end, -1), Beside(start, -1)];

            Point Beside(Point point, int side) => new(point.X - side * half.Y, point.Y + side * half.X);
        }
    }

    private bool Repeats(DrawnShape shape, DrawnShape earlier) =>
        Polygons.Holds(shape.Box, earlier.Box) && Polygons.Holds(earlier.Box, shape.Box)
        && (_kind != LayerKind.Aisles || earlier.Holds(shape));

    private IEnumerable<Point[]> RingsOf(CadItem item)
    {
        switch (item)
        {
            case CadBlock block:
                return BlockRings.Of(block, _kind);
            case CadPath path when path.IsClosed || EndsAtItsStart(path):
                return [path.Points];
            case CadPath { Width: > 0 } path when _kind is LayerKind.Aisles or LayerKind.Obstacles:
                return Bands(path);
            case CadPath path:
                Loose.Add(path);
                return [];
            default:
                return [];
        }
    }

    private void Add(IEnumerable<Point[]> rings, CadItem item)
    {
        foreach (Point[] ring in rings.Where(ring => Rectangle.Around(ring).Area > 0))
        {
            int count = Math.Max(ring.Length, _shapes.Count + 1);
            DxfLimits.Require(count, DxfLimits.Shapes, $"shapes or corners on \"{item.Layer}\"", item.Place);
            var shape = new DrawnShape(Polygons.Squared([ring])[0], item);
            _shapes.AddRange(shape.Box.Area > 0 ? [shape] : []);
        }
    }

    private void AddEnclosed()
    {
        if (Loose is not [var first, ..])
        {
            return;
        }

        long count = Loose.Sum(path => (long)path.Points.Length - 1);
        DxfLimits.Require(count, DxfLimits.LooseLines, $"loose lines on \"{first.Layer}\"", first.Place);
        Point[][] lines = Polygons.Squared([.. Loose.Select(path => path.Points)]);
        Point[][] bridges = _kind == LayerKind.Outline ? WallGaps.Bridges(lines) : [];
        HasBridges = bridges is not [];
        ILookup<bool, Point[]> closed = LooseLines.Joined([.. lines, .. bridges]).ToLookup(run => run[0] == run[^1]);
        foreach (Point[] ring in closed[true].Concat(Faces([.. closed[false]], first.Place)))
        {
            Rectangle box = Rectangle.Around(ring);
            Add([ring], Loose.FirstOrDefault(path => Polygons.Holds(box, path.Box), first));
        }
    }

    private Point[][] Faces(Point[][] runs, string place)
    {
        if (_kind is LayerKind.Outline or LayerKind.Columns or LayerKind.Obstacles)
        {
            return LooseLines.Hulls(runs, place);
        }

        // A cross marks a shape as solid, and does not cut it into four.
        IEnumerable<Point[]> sides = runs.SelectMany(run => run.Zip(run.Skip(1), (from, to) => new[] { from, to }));
        Point[][] faces = LooseLines.Faces(sides.Where(side => Polygons.Slant(side) is null), place);
        double usual = faces.Select(Width).Order().ElementAtOrDefault(faces.Length / 2);
        return _kind != LayerKind.Aisles ? faces
            : [.. faces.Where(face => !Polygons.IsRectangle(face) || Width(face) <= IslandWidth * usual)];

        static double Width(Point[] face) => Rectangle.Around(face).ShortSide;
    }
}
