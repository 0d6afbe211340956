using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>A department that stands too far into an aisle.</summary>
/// <param name="Department">Its position in the problem.</param>
/// <param name="Width">What it leaves of the aisle; zero if nothing.</param>
/// <param name="Place">The floor that it would have to give up.</param>
/// <param name="CutOff">The departments that vehicles could then reach again.</param>
internal sealed record Narrow(int Department, double Width, Rectangle Place, int[] CutOff);

/// <summary>
/// Finds why vehicles cannot reach some departments: which other would let them, if one of its sides gave way. The one that frees
/// the most is to blame; of several, one that stands out of its row, and then the one that need give way the least.
/// </summary>
internal sealed class Narrows
{
    // Each trial routes the whole floor again. A heap of departments has more causes than anyone would read.
    private const int MostTrials = 6, MostCauses = 4;

    private readonly Problem _problem;
    private readonly Rectangle[] _boxes;
    private readonly IReadOnlyList<Door>[] _doors;
    private readonly double _width, _slack;

    private Narrows(Problem problem, Rectangle[] boxes, IReadOnlyList<Door>[] doors) =>
        (_problem, _boxes, _doors, _width, _slack) =
            (problem, [.. boxes], [.. doors], problem.Travel!.AisleWidth, problem.Site.Slack);

    /// <param name="problem">It has travel along aisles.</param>
    /// <param name="boxes">In its order.</param>
    /// <param name="doors">Each department's. One that has none may have any.</param>
    public static IEnumerable<Narrow> In(Problem problem, Rectangle[] boxes, IReadOnlyList<Door>[] doors)
    {
        var narrows = new Narrows(problem, boxes, doors);
        for (int found = 0; found < MostCauses && narrows.Worst() is var (retreat, freed); found++)
        {
            Rectangle box = narrows._boxes[retreat.Department];
            yield return new(retreat.Department, Math.Max(0, narrows._width - retreat.Depth), retreat.Lane.Facing(box), freed);
            narrows._boxes[retreat.Department] = retreat.Rest;
            narrows._doors[retreat.Department] = [];
        }
    }

    private (Retreat Retreat, int[] Freed)? Worst()
    {
        DrivableFloor floor = FloorOf(_boxes);
        Retreat[] retreats = [.. Enumerable.Range(0, _boxes.Length).Where(i => _problem.Departments[i].Fixed is null)
            .SelectMany(i => Retreats(i, floor))];
        Point[][] fronts = Fronts(_boxes, floor, gaveWay: -1);
        int[][] pieces = Pieces(floor, [.. fronts, .. retreats.Select(retreat => retreat.Approaches)]);
        int main = MainPiece(pieces[.._boxes.Length]);
        int[] lost = [.. Enumerable.Range(0, _boxes.Length).Where(i => !pieces[i].Contains(main))];
        HashSet<int> pockets = [.. lost.SelectMany(i => pieces[i])];
        return retreats.Zip(pieces[_boxes.Length..])
            .Where(one => one.Second.Contains(main) && (one.Second.Any(pockets.Contains) || PassesLost(one.First)))
            .OrderByDescending(one => one.Second.Any(pockets.Contains))
            .ThenByDescending(one => StandsOut(one.First))
            .ThenBy(one => one.First.Depth)
            .Take(MostTrials)
            .Select(one => (Retreat: one.First, Freed: Freed(one.First, lost)))

            // A door that opens on the gap between two machines is at fault itself.
            .Where(one => one.Freed.Any(i => pieces[i].Length > 0 || _doors[i] is []) || one.Freed.Length > 1)
            .OrderByDescending(one => one.Freed.Length)
            .ThenByDescending(one => StandsOut(one.Retreat))
            .ThenBy(one => Math.Round(one.Retreat.Depth / _slack))
            .ThenBy(one => IsInLine(one.Retreat, _boxes[one.Retreat.Department]))
            .Cast<(Retreat, int[])?>()
            .FirstOrDefault();

        bool PassesLost(Retreat retreat) => retreat.Depth < _width - _slack
            && lost.Any(i => i != retreat.Department && _boxes[i].Gap(retreat.Lane) <= _slack);
    }

    // For each side, as far as makes room for a vehicle between it and something that it faces.
    private IEnumerable<Retreat> Retreats(int department, DrivableFloor floor)
    {
        Site site = _problem.Site;
        Rectangle[] near = [.. _boxes.Where((_, i) => i != department).Concat(site.Obstacles).Concat(site.Columns)
            .Concat(site.Bounds.Grown(_width).Outside(site.Bounds))
            .Where(solid => solid.Gap(_boxes[department]) < _width - _slack)];
        foreach ((Segment axis, int side) in from vertical in (bool[])[false, true]
                                             from side in (int[])[1, -1]
                                             select (new Segment(vertical, 0, 0, 0), side))
        {
            Rectangle box = axis.Align(_boxes[department]);
            double face = side > 0 ? box.Top : box.Y;
            IEnumerable<double> gaps = near.Select(solid => axis.Align(solid))
                .Select(solid => side * ((side > 0 ? solid.Y : solid.Top) - face))
                .Where(gap => gap < _width - _slack && gap > _width - box.Height).DistinctBy(gap => Math.Round(gap / _slack));
            foreach (double gap in gaps)
            {
                double depth = _width - gap;
                var lane =
                    new Segment(axis.Vertical, face + side * (gap - _width / 2), box.X - _width / 2, box.Right + _width / 2);

                // Its two ends, and any aisle that meets it from the other side.
                Point[] approaches = [lane.Start, lane.End, .. floor.Runs(axis.Vertical, face + side * _width / 2)
                    .Where(run => run.To >= lane.From && run.From <= lane.To)
                    .Select(run => run.PointAt(Math.Max(run.From, lane.From)))];
                Rectangle rest = axis.Align(box with { Y = side > 0 ? box.Y : box.Y + depth, Height = box.Height - depth });
                yield return new(department, depth, rest, lane.Swept(_width / 2), approaches, lane with { At = face });
            }
        }
    }

    private int[] Freed(Retreat retreat, int[] lost)
    {
        Rectangle[] boxes = [.. _boxes];
        boxes[retreat.Department] = retreat.Rest;
        DrivableFloor floor = FloorOf(boxes);
        int[][] pieces = Pieces(floor, Fronts(boxes, floor, retreat.Department));
        int main = MainPiece(pieces);
        return [.. lost.Where(i => pieces[i].Contains(main))];
    }

    // A gap between two machines may be wider than what is left of an aisle, but it has no line to go back to.
    private bool StandsOut(Retreat retreat) => IsInLine(retreat, retreat.Rest) && !IsInLine(retreat, _boxes[retreat.Department]);

    // Whether another side continues the one that gives way. Of two that face each other, the odd one has more likely been moved.
    private bool IsInLine(Retreat retreat, Rectangle place)
    {
        (Rectangle whole, Rectangle own) = (retreat.Face.Align(_boxes[retreat.Department]), retreat.Face.Align(place));
        double face = retreat.Face.At > whole.Centre.Y ? own.Top : own.Y;
        return _boxes.Where((_, i) => i != retreat.Department).Concat(_problem.Site.Aisles).Select(box => retreat.Face.Align(box))
            .Any(box => Math.Abs(box.Y - face) <= _slack || Math.Abs(box.Top - face) <= _slack);
    }

    private DrivableFloor FloorOf(Rectangle[] boxes) => new(_problem.Site, boxes, _width);

    // Where a vehicle could stand in front of each department.
    private Point[][] Fronts(Rectangle[] boxes, DrivableFloor floor, int gaveWay) => [.. boxes.Select((box, i) =>
    {
        IEnumerable<Door> doors = i == gaveWay || _doors[i] is [] ? DoorPlaces.Candidates(box, floor) : _doors[i];
        return doors.SelectMany(door => DoorPlaces.Aprons(box, door, floor.Half, _slack)).ToArray();
    })];

    // The pieces of floor on which each group of places lies.
    private static int[][] Pieces(DrivableFloor floor, Point[][] groups)
    {
        var graph = new DistanceGraph(floor, [.. groups.SelectMany(places => places)]);
        int stop = 0;
        return [.. groups.Select(places =>
            places.Select(_ => graph.PieceOf(stop++)).Where(piece => piece != DistanceGraph.Nowhere).Distinct().ToArray())];
    }

    private static int MainPiece(int[][] pieces) =>
        pieces.SelectMany(own => own).CountBy(piece => piece).DefaultIfEmpty().MaxBy(piece => piece.Value).Key;

    /// <summary>One side of a department gives way.</summary>
    /// <param name="Department">Its position in the problem.</param>
    /// <param name="Depth">By how much.</param>
    /// <param name="Rest">What is left of it.</param>
    /// <param name="Lane">The floor on which a vehicle then passes it.</param>
    /// <param name="Approaches">Where one may be about to enter that.</param>
    /// <param name="Face">The side as it is.</param>
    private sealed record Retreat(int Department, double Depth, Rectangle Rest, Rectangle Lane, Point[] Approaches, Segment Face);
}
