using LayoutFarm.Geometry;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Edits;

/// <summary>Adds a door where a vehicle can get to it, as far as can be from the other doors.</summary>
internal sealed record AddDoor : DoorEdit
{
    protected override string Verb => "add a door to";

    protected override IEnumerable<Door> Change(Subject subject, Door[] doors)
    {
        RequireFreeDoors(subject);
        if (doors.Length >= subject.Department.MaxDoors)
        {
            throw subject.Refusal($"may have no more than {Figure.Count(subject.Department.MaxDoors, "door")}");
        }

        Problem problem = subject.Problem;
        var floor = new DrivableFloor(problem.Site, subject.Draft.Spots.Select(spot => spot.Box), problem.Travel!.AisleWidth);
        Segment[] open = [.. DoorPlaces.OpenWalls(subject.Box, floor)];
        Point at = (open.Length > 0 ? open : DoorPlaces.Fronts(subject.Box, 0))
            .SelectMany(wall => Enumerable.Range(1, 3).Select(quarter => wall.PointAt(wall.From + wall.Length * quarter / 4)))
            .MaxBy(place => doors.Select(door => door.At.DistanceTo(place, Distance.Euclidean)).DefaultIfEmpty().Min());
        return [.. doors, new(at.X, at.Y)];
    }
}
