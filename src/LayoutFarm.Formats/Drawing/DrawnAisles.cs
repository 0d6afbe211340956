using LayoutFarm.Geometry;
using LayoutFarm.Routing;

namespace LayoutFarm.Formats.Drawing;

/// <summary>The aisles, doors and traffic of one floor, in the problem's coordinates.</summary>
internal sealed class DrawnAisles
{
    // In aisle widths. An aisle is drawn on to the wall if that is no further than this past its last door.
    private const double DeadEnd = 3;

    // In aisle widths, and as a share of its wall: the most that a door is drawn wide.
    private const double DoorAisles = 0.7;
    private const double DoorShare = 0.5;

    private DrawnAisles(Problem problem, Rectangle[] boxes, Routes routes)
    {
        var traffic = new Traffic(routes, problem.Legs(flow => flow.Amount.Mean));
        IReadOnlyList<Point> nodes = routes.Network.Nodes;
        double half = routes.Floor.Half;
        Width = 2 * half;
        Stretches = traffic.Stretches;
        Doorways = [.. traffic.Doorways
            .Select(use => new Stretch(Segment.Between(use.Gate.Door.At, nodes[routes.NodeOf(use.Gate)]), use.Amount))];
        Doors = [.. boxes.SelectMany((box, i) =>
            routes.Doors[i].SelectMany(door => Draw(problem.Departments[i].Id, box, door, routes.Floor)))];
        Lanes = [.. traffic.Aisles.GroupBy(line => RunOf(line, routes.Floor))
            .Select(run => Spanning(run.Key, [.. run]).Swept(half))];
        Busiest = Stretches.Concat(Doorways).Select(stretch => stretch.Amount).DefaultIfEmpty().Max();
    }

    public double Width { get; }

    /// <summary>The floor that vehicles need.</summary>
    public IReadOnlyList<Rectangle> Lanes { get; }

    public IReadOnlyList<Stretch> Stretches { get; }

    /// <summary>The traffic between each door and the middle of its aisle.</summary>
    public IReadOnlyList<Stretch> Doorways { get; }

    public IReadOnlyList<DrawnDoor> Doors { get; }

    /// <summary>The most that moves along any stretch.</summary>
    public double Busiest { get; }

    /// <summary>Null unless material travels along aisles.</summary>
    public static DrawnAisles? Of(Problem problem, Layout layout) =>
        layout is RectangleLayout rectangles && rectangles.RoutesIn(problem) is { } routes
            ? new(problem, rectangles.Boxes(problem), routes)
            : null;

    private static Segment RunOf(Segment line, DrivableFloor floor) =>
        floor.Runs(line.Vertical, line.At).FirstOrDefault(run => run.Spans(line.From, floor.Slack), line);

    // One aisle over all the pieces of a run that are used.
    private Segment Spanning(Segment run, Segment[] pieces)
    {
        double from = pieces.Min(piece => piece.From);
        double to = pieces.Max(piece => piece.To);
        double most = to - from >= DeadEnd * Width ? DeadEnd * Width : 0;
        return run with { From = from - run.From <= most ? run.From : from, To = run.To - to <= most ? run.To : to };
    }

    // On the wall that a vehicle can stand in front of, if it is at a corner. Nothing if it is on no wall.
    private static IEnumerable<DrawnDoor> Draw(string id, Rectangle box, Door door, DrivableFloor floor) =>
        DoorPlaces.Fronts(box, 0)
        .Zip(DoorPlaces.Fronts(box, floor.Half), (wall, front) => (Wall: wall, Apron: front.PointAt(front.Along(door.At))))
        .Where(side => side.Wall.Holds(door.At, floor.Slack))
        .OrderByDescending(side => floor.Fits(side.Apron))
        .Take(1)
        .Select(side =>
        {
            double width =
                Math.Min(DoorAisles * 2 * floor.Half, DoorShare * side.Wall.Length / (door.Use == DoorUse.Both ? 1 : 2));
            double from = Math.Clamp(side.Wall.Along(door.At) - width / 2, side.Wall.From, side.Wall.To - width);
            int outward = Math.Sign(side.Wall.Across(side.Apron) - side.Wall.At);
            return new DrawnDoor(id, door, side.Wall with { From = from, To = from + width }, outward);
        });
}

/// <summary>A door as a drawing shows it.</summary>
/// <param name="Department">The id of its department.</param>
/// <param name="Door">Where it is, and its use.</param>
/// <param name="Opening">The piece of wall that it is drawn over.</param>
/// <param name="Outward">−1 or 1: the side of the wall that is outside.</param>
internal sealed record DrawnDoor(string Department, Door Door, Segment Opening, int Outward)
{
    /// <summary>A bar on the wall, or for a one-way door a triangle that points the way.</summary>
    public Point[] Mark(double thickness)
    {
        if (Door.Use == DoorUse.Both)
        {
            return Opening.Align(new Rectangle(Opening.From, Opening.At - thickness / 2, Opening.Length, thickness)).Corners;
        }

        double way = Outward * (Door.Use == DoorUse.Out ? 1.5 : -1.5) * thickness;
        Segment foot = Opening with { At = Opening.At - way };
        return [foot.Start, foot.End, (Opening with { At = Opening.At + way }).PointAt((Opening.From + Opening.To) / 2)];
    }
}
