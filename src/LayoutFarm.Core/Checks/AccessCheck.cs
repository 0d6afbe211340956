using LayoutFarm.Errors;
using LayoutFarm.Problems;
using LayoutFarm.Routing;
using LayoutFarm.Text;

namespace LayoutFarm.Checks;

/// <summary>Finds doors that make no sense, and the plain reasons why no aisles can serve a problem.</summary>
internal static class AccessCheck
{
    public static ProblemFault? FirstFault(Problem problem) =>
        ValueCheck.First("departments", problem.Departments, department => DoorFault(department, problem.Site))
        ?? (problem.Travel?.AisleWidth is { } width
            ? TravelFault(problem, width) ?? AreaFault(problem, width) ?? FixedFault(problem, width)
            : null);

    private static ProblemFault? DoorFault(Department department, Site site)
    {
        IReadOnlyList<Door> doors = department.Doors;
        if (department.MaxDoors is < 1 or > Limits.Doors)
        {
            return new("maxDoors", $"must be {WholeNumber.Describe(1, Limits.Doors)}, not {department.MaxDoors}.");
        }

        if (doors.Count == 0)
        {
            return null;
        }

        string name = $"\"{department.Id}\"";
        Shape? sides = department.Fixed is { } place ? new Shape(place.Width, place.Height) : department.Shape;
        if (sides is not (double width, double height))
        {
            return new("doors", $"only a rigid or fixed department has doors of its own. Those of {name} come with its place.");
        }

        if (doors.Count > department.MaxDoors)
        {
            return new("doors", $"{name} has {doors.Count} doors, but its maxDoors is {department.MaxDoors}. Raise that.");
        }

        bool passable = DoorPlaces.ArePassable(doors);
        return ValueCheck.Doors(doors) ?? ValueCheck.First("doors", doors, WallFault)
            ?? (passable ? null : new("doors", $"{name} needs a way in and a way out. Add a door, or leave out \"use\"."));

        ProblemFault? WallFault(Door door) => DoorPlaces.Aprons(new(0, 0, width, height), door, 0, site.Slack).Any()
            ? null
            : new("", $"({Figure.Of(door.X)}, {Figure.Of(door.Y)}) is on no wall of {name}, which is "
                + $"{Figure.Size(width, height)}. Measure a door from the department's lower left corner.");
    }

    private static ProblemFault? TravelFault(Problem problem, double width) =>
        problem.Distance == Distance.Euclidean
            ? new("distance", "travel along aisles runs along x and y. Leave out distance, or travel.")
        : problem.Departments.Count > Limits.RoutedDepartments
            ? new("travel", $"the limit with aisles is {Limits.RoutedDepartments} departments, and there are "
                + $"{Figure.Whole(problem.Departments.Count)}.")
        : width > problem.Site.ShortSide + problem.Site.Slack
            ? new("travel.aisleWidth", $"an aisle of {Figure.Of(width)} does not fit the {problem.Site.InWords} site.")
        : ValueCheck.Size("travel.aisleWidth", width);

    private static ProblemFault? AreaFault(Problem problem, double width)
    {
        Site site = problem.Site;
        double free = (site with { Aisles = [] }).FreeArea() - problem.Departments.Sum(department => department.LeastArea);
        double least = LeastAisleArea(problem, width);
        return free >= least * (1 - Site.Tolerance) ? null : new("travel.aisleWidth",
            $"aisles of {Figure.Of(width)} that reach every department take an area of at least {Figure.Of(least)}, but the "
            + $"departments leave {Figure.Of(Math.Max(0, free))} of the {site.InWords} site. "
            + "Enlarge the site, or narrow the aisles.");
    }

    // Every department lies within its longest side of the floor that a vehicle sweeps. That floor is at least the vehicle's own,
    // and each further length brings no more than a band of that reach on both sides into service.
    private static double LeastAisleArea(Problem problem, double width)
    {
        double reach = problem.Departments.Max(department =>
            department.Fixed?.LongSide ?? department.Shape?.LongSide ?? department.LeastArea / department.NarrowestSide);
        double band = width + 2 * Math.Min(reach, problem.Site.LongSide);
        double unserved = problem.Departments.Sum(department => department.LeastArea) + width * width - band * band;
        return width * width + Math.Max(0, unserved) * width / band / 2;
    }

    private static ProblemFault? FixedFault(Problem problem, double width)
    {
        var floor = new DrivableFloor(problem.Site, problem.Departments.Select(one => one.Fixed).OfType<Rectangle>(), width);
        string lack = $"with room for an aisle of {Figure.Of(width)} in front.";
        return ValueCheck.First("departments", problem.Departments, department =>
            department.Fixed is not { } place || Served(department, place) ? null
            : department.Doors.Count > 0
                ? new("doors", $"{department.Mention} has no way in and out {lack}") { OfFixedPlace = true }
                : new("fixed", $"{department.Mention} has no wall {lack}") { OfFixedPlace = true });

        bool Served(Department department, Rectangle place)
        {
            IEnumerable<Door> doors = department.Doors.Count > 0
                ? DoorPlaces.Orientations(department, place, floor.Slack).Single()
                : DoorPlaces.Candidates(place, floor);
            Door[] open = [.. doors.Where(door => DoorPlaces.Aprons(place, door, floor.Half, floor.Slack).Any(floor.Fits))];
            return DoorPlaces.ArePassable(open);
        }
    }
}
