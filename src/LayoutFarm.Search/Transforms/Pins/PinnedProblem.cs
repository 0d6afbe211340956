using LayoutFarm.Checks;
using LayoutFarm.Problems;
using LayoutFarm.Routing;

namespace LayoutFarm.Search.Transforms.Pins;

/// <summary>What a search is given to improve a layout: the problem with that as its start, and the pinned fixed in it.</summary>
internal static class PinnedProblem
{
    /// <summary>Why a search cannot start from such a layout, as a clause; null if it can.</summary>
    public static string? Objection(Problem problem, Layout? layout) =>
        problem.Uses(Features.Locations) ? "it is an assignment to given locations"
        : layout is GridLayout ? "it is a grid of cells"
        : null;

    /// <summary>Every feasible layout of the result is one of the problem too. In a plan, pins hold period by period.</summary>
    /// <exception cref="InputException">The pinned departments break a rule that no search could mend.</exception>
    public static Problem Of(Problem problem, Layout start, IEnumerable<Pin> pins)
    {
        Problem[] periods = [.. problem.EachPeriod()
            .Zip(PlanLayout.PeriodsOf(problem, start), (own, layout) => InPeriod(own, (RectangleLayout)layout, pins))];
        return problem.Periods.Count == 0 ? periods[0] : problem with
        {
            Start = periods[0].Start,
            Periods = [.. problem.Periods.Zip(periods, (period, own) =>
                period with { Departments = own.Departments, Start = own.Start })],
        };
    }

    private static Problem InPeriod(Problem problem, RectangleLayout start, IEnumerable<Pin> pins)
    {
        Dictionary<string, Pin> byId = pins.DistinctBy(pin => pin.Id).ToDictionary(pin => pin.Id);
        Rectangle[] boxes = [.. problem.Departments.Zip(start.Boxes(problem), (department, box) => department.Fixed ?? box)];
        Problem pinned = problem with
        {
            Start = [.. problem.Departments.Zip(boxes, (department, box) => new Placement(department.Id, box))],
            Departments = [.. problem.Departments.Select((department, i) =>
                byId.TryGetValue(department.Id, out Pin? pin) ? Held(department, i, pin) : department)],
        };
        return ProblemCheck.FirstFault(pinned)?.Wording.ToString(problem.TitleById()) is { } cause
            ? throw new InputException($"The pinned departments cannot stay as they are: {cause}")
            : pinned;

        Department Held(Department department, int i, Pin pin)
        {
            Rectangle box = boxes[i];
            bool withDoors = problem.Travel is not null && (pin.KeepsDoors || department.Doors.Count > 0);
            IReadOnlyList<Door> doors =
                withDoors ? DoorsOf(department, box, start.RoutesIn(problem)!.Doors[i], problem.Site) : [];
            return department with
            {
                Fixed = box,
                Doors = [.. doors.Select(door => door with { X = door.X - box.X, Y = door.Y - box.Y })],
            };
        }
    }

    // A layout may list only some of a machine's doors, or list them where they cannot be.
    private static IReadOnlyList<Door> DoorsOf(Department department, Rectangle box, IReadOnlyList<Door> given, Site site) =>
        department.Doors.Count == 0 ? given : DoorPlaces.Orientations(department, box, site.Slack)
            .MaxBy(own => given.Count(door => own.Any(other => DoorPlaces.StandsFor(door, other, site.Slack))))!;
}
