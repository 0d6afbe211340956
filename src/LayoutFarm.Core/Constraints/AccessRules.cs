using LayoutFarm.Errors;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Constraints;

/// <summary>The constraints on doors and aisles, where material travels along them.</summary>
internal static class AccessRules
{
    public static IEnumerable<Violation> Violations(Problem problem, Rectangle[] boxes, Routes routes) =>
        problem.Departments.SelectMany((department, i) =>
            DoorViolations(department, boxes[i], routes.Doors[i], problem.Site.Slack))
            .Concat(RouteViolations(problem, boxes, routes));

    private static IEnumerable<Violation> DoorViolations(
        Department department, Rectangle box, IReadOnlyList<Door> doors, double slack)
    {
        if (doors.Count > department.MaxDoors)
        {
            yield return Violation.Of(
                department, "maxDoors", $"has {doors.Count} doors, above its limit of {department.MaxDoors}");
        }

        if (department.Doors.Count > 0
            && !DoorPlaces.Orientations(department, box, slack)
                .Any(own => doors.All(door => own.Any(other => DoorPlaces.StandsFor(door, other, slack)))))
        {
            yield return Violation.Of(department, "doors", "does not have its doors where the problem puts them");
        }
    }

    private static Sentence WhyShut(Problem problem, Rectangle[] boxes, int department, Door door, DrivableFloor floor)
    {
        string which = $"the one at ({Figure.Of(door.X)}, {Figure.Of(door.Y)})";
        if (DoorPlaces.Aprons(boxes[department], door, floor.Half, floor.Slack).ToArray() is not [var apron, ..])
        {
            return $"{which} is on no wall";
        }

        Site site = problem.Site;
        Rectangle vehicle = new Rectangle(apron.X, apron.Y, 0, 0).Grown(floor.Half);
        IEnumerable<(Sentence Name, Rectangle Box)> solids =
        [
            .. boxes.Select((box, i) => ((Sentence)$"{problem.Departments[i].Mention}", box)),
            .. site.Obstacles.Select(box => ((Sentence)site.Describe("obstacle", box), box)),
            .. site.Columns.Select(box => ((Sentence)site.Describe("column", box), box)),
            .. vehicle.Outside(site.Bounds).Select(box => ((Sentence)"the edge of the site", box)),
        ];
        (Sentence name, Rectangle nearest) = solids.Where(solid => vehicle.Overlap(solid.Box) is not null)
            .MaxBy(solid => vehicle.Facing(solid.Box).Area);
        double lack = Math.Min(
            Math.Min(nearest.Right - vehicle.X, vehicle.Right - nearest.X),
            Math.Min(nearest.Top - vehicle.Y, vehicle.Top - nearest.Y));
        return $"{which} has no room for a vehicle in front, where {name} is {Figure.Of(lack)} too near";
    }

    // A missing route is the fault of whichever of its two ends lacks more routes.
    private static IEnumerable<Violation> RouteViolations(Problem problem, Rectangle[] boxes, Routes routes)
    {
        IReadOnlyList<Department> departments = problem.Departments;
        int[] served = [.. Enumerable.Range(0, departments.Count).Where(i => routes.Gates[i].Length > 0)];
        int[][] cutOff =
            [.. departments.Select((_, i) => served.Where(j => !routes.Joins(i, j) || !routes.Joins(j, i)).ToArray())];
        foreach ((int i, Department department) in departments.Index())
        {
            if (routes.Gates[i].Length == 0)
            {
                Sentence causes =
                    Sentence.List([.. routes.Doors[i].Select(door => WhyShut(problem, boxes, i, door, routes.Floor))]);
                string colon = routes.Doors[i].Count > 0 ? ": " : "";
                yield return Violation.Of(department, "access",
                    $"has no door on an aisle of width {Figure.Of(problem.Travel!.AisleWidth)}{colon}{causes}");
            }
            else if (Array.FindAll(cutOff[i], j => (cutOff[j].Length, j).CompareTo((cutOff[i].Length, i)) < 0) is [int other, ..])
            {
                string way = routes.Joins(i, other) ? "from" : "to";
                string more = cutOff[i].Length > 1
                    ? $", and is cut off from {Figure.Count(cutOff[i].Length - 1, "more department")}"
                    : "";
                yield return Violation.Of(department, "route", $"has no route {way} {departments[other].Mention}{more}");
            }
        }
    }
}
