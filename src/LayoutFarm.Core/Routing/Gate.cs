using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>A door that a vehicle can stand in front of.</summary>
/// <param name="Door">The door.</param>
/// <param name="Apron">Where the vehicle stands.</param>
/// <param name="Stop">The position of that place among the stops of its graph.</param>
/// <param name="Piece">The piece of floor that it lies on. A vehicle can drive between the gates of one piece.</param>
/// <param name="Inside">The way from there to the centre of the department.</param>
internal readonly record struct Gate(Door Door, Point Apron, int Stop, int Piece, double Inside)
{
    /// <summary>The graph through the fronts of all these doors, and each department's gates in it.</summary>
    public static (DistanceGraph Graph, Gate[][] Gates) Of(
        DrivableFloor floor, IReadOnlyList<Rectangle> boxes, IReadOnlyList<IEnumerable<Door>> doors)
    {
        (int Department, Door Door, Point Apron)[] fronts = [.. boxes.SelectMany((box, i) => doors[i].SelectMany(door =>
            DoorPlaces.Aprons(box, door, floor.Half, floor.Slack).Select(apron => (i, door, apron))))];
        var graph = new DistanceGraph(floor, [.. fronts.Select(front => front.Apron)]);
        ILookup<int, Gate> gates = fronts.Index()
            .Where(front => graph.PieceOf(front.Index) != DistanceGraph.Nowhere)
            .ToLookup(front => front.Item.Department, front => At(front.Index, front.Item));
        return (graph, [.. boxes.Select((_, i) => gates[i].ToArray())]);

        Gate At(int stop, (int Department, Door Door, Point Apron) front) => new(
            front.Door, front.Apron, stop, graph.PieceOf(stop),
            floor.Half + front.Door.At.DistanceTo(boxes[front.Department].Centre, Distance.Rectilinear));
    }

    /// <summary>The piece of floor that joins the most departments.</summary>
    public static int MainPiece(Gate[][] gates) => gates.SelectMany(own => own.Select(gate => gate.Piece).Distinct())
        .CountBy(piece => piece).DefaultIfEmpty().MaxBy(piece => piece.Value).Key;
}
