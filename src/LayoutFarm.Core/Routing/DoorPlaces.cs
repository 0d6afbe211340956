using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>Where a department's doors can be, and where a vehicle stands in front of them.</summary>
internal static class DoorPlaces
{
    // In half aisles: how far a column just inside a wall must be from the middle of a door.
    private const double ColumnMargin = 0.8;

    /// <summary>Whether these doors give a way in and a way out.</summary>
    public static bool ArePassable(IReadOnlyList<Door> doors) =>
        doors.Any(door => door.LetsIn) && doors.Any(door => door.LetsOut);

    /// <summary>Whether a layout's door is one of a machine's own, in its place and with no use that it lacks.</summary>
    public static bool StandsFor(Door door, Door own, double slack) =>
        door.At.DistanceTo(own.At, Distance.Euclidean) <= 2 * slack && (own.Use == DoorUse.Both || door.Use == own.Use);

    /// <summary>For each wall, the line along which the centre of a vehicle passes it.</summary>
    public static Segment[] Fronts(Rectangle box, double half) =>
    [
        new(false, box.Y - half, box.X, box.Right),
        new(false, box.Top + half, box.X, box.Right),
        new(true, box.X - half, box.Y, box.Top),
        new(true, box.Right + half, box.Y, box.Top),
    ];

    /// <summary>
    /// Where a vehicle's centre stands in front of a door: nowhere if that is on no wall, and twice at a corner.
    /// </summary>
    public static IEnumerable<Point> Aprons(Rectangle box, Door door, double half, double slack) => Fronts(box, 0)
        .Zip(Fronts(box, half))
        .Where(side => side.First.Holds(door.At, slack))
        .Select(side => side.Second.PointAt(side.Second.Along(door.At)));

    /// <summary>
    /// A door for each piece of wall that a vehicle can drive along, as near as it can be to the middle of the wall. One further
    /// from the middle loses as much inside the department as it could gain outside. A column there gives one on each side of it.
    /// </summary>
    public static IEnumerable<Door> Candidates(Rectangle box, DrivableFloor floor, RoundLengths round = default) =>
        from wall in OpenWalls(box, floor)
        from along in Places(wall, box, floor, round)
        let at = wall.PointAt(along)
        select new Door(round.Typed(at.X), round.Typed(at.Y));

    /// <summary>The pieces of a department's walls that a vehicle can stand in front of.</summary>
    public static IEnumerable<Segment> OpenWalls(Rectangle box, DrivableFloor floor)
    {
        foreach ((Segment wall, Segment front) in Fronts(box, 0).Zip(Fronts(box, floor.Half)))
        {
            foreach (Segment run in floor.Runs(front.Vertical, front.At))
            {
                double from = Math.Max(run.From, wall.From);
                double to = Math.Min(run.To, wall.To);
                if (from <= to + floor.Slack / 2)
                {
                    yield return wall with { From = from, To = Math.Max(from, to) };
                }
            }
        }
    }

    /// <summary>Each way in which a department's own doors can lie on a rectangle, as it turns and mirrors.</summary>
    public static IEnumerable<Door[]> Orientations(Department department, Rectangle box, double slack)
    {
        if (department.Fixed is not null || department.Shape is not { } shape)
        {
            return [[.. department.Doors.Select(door => door with { X = box.X + door.X, Y = box.Y + door.Y })]];
        }

        double straight = Math.Abs(box.Width - shape.Width) + Math.Abs(box.Height - shape.Height);
        double turned = Math.Abs(box.Width - shape.Height) + Math.Abs(box.Height - shape.Width);
        bool[] turns = department.Turn && Math.Abs(straight - turned) <= slack ? [false, true] : [turned < straight];
        return
            from turn in turns
            from mirrors in Enumerable.Range(0, 4)
            select department.Doors
                .Select(door => turn ? door with { X = door.Y, Y = door.X } : door)
                .Select(door => door with
                {
                    X = mirrors % 2 == 0 ? box.X + door.X : box.Right - door.X,
                    Y = mirrors < 2 ? box.Y + door.Y : box.Top - door.Y,
                })
                .ToArray();
    }

    private static double[] Places(Segment wall, Rectangle box, DrivableFloor floor, RoundLengths round)
    {
        double middle = Math.Clamp(round.Nearest(wall.Along(box.Centre)), wall.From, wall.To);
        Rectangle[] near = [.. floor.Columns.Where(column => column.Gap(box) < 0 && column.Gap(wall.Swept(0)) < floor.Half)
            .Select(column => wall.Align(column).Grown(ColumnMargin * floor.Half))];
        double[] beside = !IsBlocked(middle) ? [] :
        [
            .. near.Select(column => round.Down(column.X)).Where(place => place < middle && Suits(place)).Order().TakeLast(1),
            .. near.Select(column => round.Up(column.Right)).Where(place => place > middle && Suits(place)).Order().Take(1),
        ];
        return beside.Length > 0 ? beside : [middle];

        bool IsBlocked(double place) => near.Any(column => place > column.X + floor.Slack && place < column.Right - floor.Slack);

        bool Suits(double place) => wall.Spans(place, 0) && !IsBlocked(place);
    }
}
