using LayoutFarm.Geometry;

namespace LayoutFarm.Routing;

/// <summary>A door that a vehicle can stand in front of.</summary>
/// <param name="Door">The door.</param>
/// <param name="Node">Where the vehicle stands in the network.</param>
/// <param name="Inside">The way from there to the centre of the department.</param>
internal readonly record struct Gate(Door Door, int Node, double Inside)
{
    /// <summary>The network through the fronts of all these doors, and each department's gates in it.</summary>
    public static (AisleNetwork Network, Gate[][] Gates) Of(
        DrivableFloor floor, IReadOnlyList<Rectangle> boxes, IReadOnlyList<IEnumerable<Door>> doors)
    {
        (int Department, Door Door, Point Apron)[] fronts = [.. boxes.SelectMany((box, i) => doors[i].SelectMany(door =>
            DoorPlaces.Aprons(box, door, floor.Half, floor.Slack).Select(apron => (i, door, apron))))];
        var network = new AisleNetwork(floor, [.. fronts.Select(front => front.Apron)]);
        ILookup<int, Gate> gates = fronts.Zip(network.Stops)
            .Where(stop => stop.Second != AisleNetwork.None)
            .ToLookup(stop => stop.First.Department, stop => new Gate(stop.First.Door, stop.Second,
                floor.Half + stop.First.Door.At.DistanceTo(boxes[stop.First.Department].Centre, Distance.Rectilinear)));
        return (network, [.. boxes.Select((_, i) => gates[i].ToArray())]);
    }
}
