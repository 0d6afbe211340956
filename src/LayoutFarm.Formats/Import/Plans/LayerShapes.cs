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

        foreach (CadBlock block in items.OfType<CadBlock>())
        {
            AddBlock(block);
        }

        ILookup<bool, CadPath> closed = items.OfType<CadPath>().ToLookup(path => path.IsClosed || Ends(path));
        foreach (CadPath path in closed[true])
        {
            Add(path.Points, path);
        }

        ILookup<bool, CadPath> broad =
            closed[false].ToLookup(path => path.Width > 0 && kind is LayerKind.Aisles or LayerKind.Obstacles);
        CadPath[] thin = [.. broad[false]];
        AddBands(broad[true]);
        AddEnclosed(thin);
        Strays = [.. thin.Where(path => !_shapes.Exists(shape => Polygons.Holds(shape.Box, path.Box)))];
    }

    /// <summary>Without those that are drawn twice, such as a boundary and its hatch.</summary>
    public IReadOnlyList<DrawnShape> All => field ??= [.. _shapes.Where((shape, i) => !_shapes.Take(i).Any(earlier =>
        Polygons.Holds(shape.Box, earlier.Box) && Polygons.Holds(earlier.Box, shape.Box)
        && (_kind != LayerKind.Aisles || earlier.Holds(shape))))];

    /// <summary>The lines that enclose nothing, and lie in no shape.</summary>
    public IReadOnlyList<CadPath> Strays { get; }

    /// <summary>Those that lie in no other. What a shape has inside it is detail.</summary>
    public DrawnShape[] Outermost() => [.. All.Where(shape => !All.Any(other => other.Area > shape.Area && other.Holds(shape)))];

    private static bool Ends(CadPath path) =>
        path.Points.Length > 3 && Polygons.Squared([path.Points])[0] is var line && line[0] == line[^1];

    private void Add(Point[] ring, CadItem item)
    {
        DxfLimits.Require(Math.Max(ring.Length, _shapes.Count + 1), DxfLimits.Shapes, $"shapes or corners on \"{item.Layer}\"",
            item.Place);
        var shape = new DrawnShape(Polygons.Squared([ring])[0], item);
        _shapes.AddRange(shape.Box.Area > 0 ? [shape] : []);
    }

    // A department is all of its block. Another block may hold several things, such as a row of columns.
    private void AddBlock(CadBlock block)
    {
        CadPath[] all = [.. block.Leaves.OfType<CadPath>()];
        CadPath[] own = [.. all.Where(path => path.Layer == block.Layer)];
        CadPath[] paths = own is [] ? all : own;
        foreach (List<CadPath> group in _kind is LayerKind.Fixed or LayerKind.Today ? [[.. paths]] : Touching(paths, block))
        {
            if (group is [])
            {
                continue;
            }

            Rectangle box = Polygons.Around([.. group.SelectMany(path => path.Points)]);
            Add(group.Find(path => path.IsClosed && Polygons.Holds(path.Box, box))?.Points ?? Outline.Of(box).Rings[0], block);
        }
    }

    private static List<List<CadPath>> Touching(CadPath[] paths, CadBlock block)
    {
        List<(Rectangle Box, List<CadPath> Paths)> groups = [];
        foreach (CadPath path in paths)
        {
            (Rectangle box, List<CadPath> members) = (path.Box, [path]);
            for (int i; (i = groups.FindIndex(group => group.Box.Gap(box) <= 1e-6 * box.LongSide)) >= 0; groups.RemoveAt(i))
            {
                box = Polygons.Around([.. Outline.Of(box).Rings[0], .. Outline.Of(groups[i].Box).Rings[0]]);
                groups[i].Paths.AddRange(members);
                members = groups[i].Paths;
            }

            groups.Add((box, members));
            DxfLimits.Require(groups.Count, DxfLimits.Shapes, $"shapes on \"{block.Layer}\"", block.Place);
        }

        return [.. groups.Select(group => group.Paths)];
    }

    // A broad polyline is an aisle or a wall along its middle. Its bends are filled out.
    private void AddBands(IEnumerable<CadPath> paths)
    {
        foreach (CadPath path in paths)
        {
            foreach ((int i, (Point from, Point to)) in path.Points.Zip(path.Points.Skip(1)).Index()
                .Where(leg => leg.Item.First != leg.Item.Second))
            {
                double scale = path.Width / 2 / from.DistanceTo(to, Distance.Euclidean);
                var half = new Point((to.X - from.X) * scale, (to.Y - from.Y) * scale);
                Point start = i == 0 ? from : new(from.X - half.X, from.Y - half.Y);
                Point end = i == path.Points.Length - 2 ? to : new(to.X + half.X, to.Y + half.Y);
                Add([Beside(start, 1), Beside(end, 1), Beside(end, -1), Beside(start, -1)], path);

                Point Beside(Point point, int side) => new(point.X - side * half.Y, point.Y + side * half.X);
            }
        }
    }

    private void AddEnclosed(CadPath[] paths)
    {
        if (paths is not [var first, ..])
        {
            return;
        }

        DxfLimits.Require(paths.Sum(path => (long)path.Points.Length - 1), DxfLimits.LooseLines,
            $"loose lines on \"{first.Layer}\"", first.Place);
        ILookup<bool, Point[]> runs = LooseLines.Joined(Polygons.Squared([.. paths.Select(path => path.Points)]))
            .ToLookup(run => run[0] == run[^1]);

        // A cross marks a shape as solid, and does not cut it into four.
        Point[][] square = [.. runs[false].SelectMany(run => run.Zip(run.Skip(1), (from, to) => new[] { from, to }))
            .Where(line => Polygons.Slant(line) is null)];
        Point[][] faces = _kind is LayerKind.Outline or LayerKind.Columns or LayerKind.Obstacles
            ? LooseLines.Hulls(runs[false], first.Place)
            : LooseLines.Faces(square, first.Place);
        double usual = faces.Select(face => Polygons.Around(face).ShortSide).Order().ElementAtOrDefault(faces.Length / 2);
        foreach (Point[] ring in runs[true].Concat(faces.Where(face => _kind != LayerKind.Aisles
            || !Polygons.IsRectangle(face) || Polygons.Around(face).ShortSide <= IslandWidth * usual)))
        {
            Rectangle box = Polygons.Around(ring);
            Add(ring, paths.FirstOrDefault(path => Polygons.Holds(box, path.Box), first));
        }
    }
}
