using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Buildings;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;
using Polygon = NetTopologySuite.Geometries.Polygon;
using Region = NetTopologySuite.Geometries.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>The shapes on the layers of one kind, whether they are drawn as polylines, circles, blocks or loose lines.</summary>
internal sealed class LayerShapes
{
    // A piece of floor among aisles is an island, and no aisle, if it is so many times as wide as the usual piece.
    private const double IslandWidth = 2;

    // In metres. A closed polyline that is thinner is only a bold outline of an obstacle, or the marking round an aisle.
    private const double ThinnestWall = 0.09;
    private const double NarrowestAisle = 0.5;

    private readonly LayerKind _kind;
    private readonly List<DrawnShape> _shapes = [];
    private readonly List<CadPath> _loose = [];

    /// <param name="items">In metres, unless they are departments.</param>
    /// <param name="kind">What they show.</param>
    public LayerShapes(IReadOnlyList<CadItem> items, LayerKind kind)
    {
        _kind = kind;
        RequireReadable(items);

        // The lines round a hatch and round its islands are only its border.
        Rectangle[] borders = [.. items.OfType<CadPath>().Where(path => path.Islands is not [] && !AreDepartments)
            .SelectMany(path => path.Lines).Select(Rectangle.Around)];
        foreach (CadItem item in items.Where(item =>
            item is not CadPath { IsClosed: true, IsFilled: false } line || !borders.Any(border => AreSame(border, line.Box))))
        {
            foreach (CadPath path in item is CadBlock block ? BlockOutlines.Of(block, kind) : item.Leaves.OfType<CadPath>())
            {
                Add(path, item);
            }
        }

        AddEnclosed();
        Strays = _loose.FindAll(path => !_shapes.Exists(shape => shape.Holds(path)
            || (kind == LayerKind.Columns ? shape.Holds(path.Box.Centre) : !AreSolid && Polygons.Holds(shape.Box, path.Box))));
        AddSolidLines();
    }

    /// <summary>Without those that are drawn twice, such as a boundary and its hatch.</summary>
    public IReadOnlyList<DrawnShape> All =>
        field ??= [.. _shapes.Where((shape, i) => !_shapes.Take(i).Any(earlier => Repeats(shape, earlier)))];

    /// <summary>The loose lines that make no shape, and neither lie in one nor mark its centre.</summary>
    public List<CadPath> Strays { get; }

    private bool AreDepartments => _kind is LayerKind.Fixed or LayerKind.Today;

    private bool AreSolid => _kind is LayerKind.Obstacles or LayerKind.Columns;

    /// <summary>Those that lie in no other. What a shape has inside it is detail.</summary>
    public static DrawnShape[] Outermost(IReadOnlyList<DrawnShape> shapes) =>
        [.. shapes.Where(shape => !shapes.Any(other => other.Area > shape.Area && other.Holds(shape)))];

    public static void RequireReadable(IEnumerable<CadItem> items)
    {
        if (items.SelectMany(item => item.Leaves).OfType<CadUnread>().FirstOrDefault() is { } unread)
        {
            throw new InputException(unread.Place, $"the layer \"{unread.Layer}\" has {unread.What}, which cannot be read. "
                + $"Explode or bind it in CAD, or add --layer \"{unread.Layer}=skip\".");
        }
    }

    private static bool AreSame(Rectangle one, Rectangle other) => Polygons.Holds(one, other) && Polygons.Holds(other, one);

    private static bool EndsAtItsStart(CadPath path) =>
        path.Points.Length > 3 && Polygons.Squared([path.Points]) is [[var first, .., var last]] && first == last;

    private bool Repeats(DrawnShape shape, DrawnShape earlier) =>
        AreSame(shape.Box, earlier.Box) && (AreDepartments || _kind == LayerKind.Columns || earlier.Holds(shape));

    private void Add(CadPath path, CadItem item)
    {
        bool isRing = path.IsClosed || EndsAtItsStart(path);
        if (path.Band is not [] && !AreDepartments)
        {
            double width = path.Band.Max(piece => new Stroke(piece[0], piece[^1]).Length);
            bool isOutline = isRing && width < (_kind == LayerKind.Aisles ? NarrowestAisle : ThinnestWall);
            Add(isOutline ? Regions.Area(path.Points) : Regions.Covered(path), item);
        }
        else if (isRing && Regions.Hull(Polygons.Squared([path.Points])[0]).Area > 0)
        {
            Add([path.Points, .. AreDepartments ? [] : path.Islands], item);
        }
        else if (path.Box.LongSide > 0)
        {
            _loose.Add(path);
        }
    }

    private void Add(Region region, CadItem item)
    {
        foreach (Polygon piece in region.Pieces())
        {
            Add(Regions.Rings(piece), item);
        }
    }

    private void Add(Point[][] rings, CadItem item)
    {
        int count = Math.Max(rings.Sum(ring => ring.Length), _shapes.Count + 1);
        DxfLimits.Require(count, DxfLimits.Shapes, $"shapes or corners on \"{item.Layer}\"", item.Place);
        var shape = new DrawnShape(Polygons.Squared(rings), item);
        _shapes.AddRange(shape.Box.Area > 0 ? [shape] : []);
    }

    private void AddEnclosed()
    {
        if (_loose is not [var first, ..])
        {
            return;
        }

        // A cross marks a shape as solid. It neither cuts that into four, nor makes a shape with the cross of another.
        CadPath[] outlines = [.. _loose.Where(path => path.Box.Area == 0 || !_shapes.Exists(shape => shape.Holds(path)))];
        Point[][] lines = Polygons.Squared([.. outlines.Select(path => path.Points)]);
        LooseLines.RequireFew(lines, first);
        ILookup<bool, Point[]> closed = LooseLines.Joined(lines).ToLookup(run => run[0] == run[^1]);
        foreach (Point[] ring in closed[true].Concat(Faces([.. closed[false]])))
        {
            Rectangle box = Rectangle.Around(ring);
            Add([ring], _loose.FirstOrDefault(path => Polygons.Holds(box, path.Box), first));
        }
    }

    private IEnumerable<Point[]> Faces(Point[][] runs)
    {
        if (AreSolid)
        {
            return Regions.Union(LooseLines.Faces(runs)).Pieces().Select(whole => Regions.Rings(whole)[0]);
        }

        IEnumerable<Point[]> sides = runs.SelectMany(Stroke.Of).Where(side => side.Box.Area == 0)
            .Select(Point[] (side) => [side.From, side.To]);
        Point[][] faces = [.. LooseLines.Faces(sides).Select(face => Regions.Rings(face)[0])];
        double usual = faces.Select(Width).Order().ElementAtOrDefault(faces.Length / 2);
        return _kind != LayerKind.Aisles ? faces
            : faces.Where(face => !Polygons.IsRectangle(face) || Width(face) <= IslandWidth * usual);

        static double Width(Point[] face) => Rectangle.Around(face).ShortSide;
    }

    // A fence, the treads of a stair or the flanges of a steel column. A long line among columns is more likely their axis.
    private void AddSolidLines()
    {
        foreach (Polygon body in AreSolid ? WallBodies.Of(Strays.SelectMany(path => path.Lines)).Pieces() : [])
        {
            if ((_kind == LayerKind.Obstacles || body.Box().LongSide <= Sizes.ThickestWall)
                && Strays.Find(path => body.Holds(path.Points[0])) is { } first)
            {
                Add(body, first);
                Strays.RemoveAll(path => body.Holds(path.Points[0]));
            }
        }
    }
}
