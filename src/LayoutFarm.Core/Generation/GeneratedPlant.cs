using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;

namespace LayoutFarm.Generation;

/// <summary>A made-up problem, and the feasible layout that it was built round. That layout is good, but not optimal.</summary>
internal sealed record GeneratedPlant(Problem Problem, RectangleLayout Hidden)
{
    /// <summary>The most floor that may be free. Beyond it the walls no longer matter to a search.</summary>
    public const double MostFree = 0.9;

    // Enough of each to break up the floor, while most departments can still take any shape and place.
    private const int DepartmentsPerObstacle = 25;
    private const int DepartmentsPerFixed = 25;
    private const int DepartmentsPerMachine = 5;

    public static int MostDepartments(PlantKind kind) => kind == PlantKind.Aisles ? Limits.RoutedDepartments : Limits.Departments;

    /// <summary>The same plant on any platform, since it takes only arithmetic and square roots.</summary>
    /// <param name="kind">What the plant holds.</param>
    /// <param name="count">Its departments, from 1 to <see cref="MostDepartments"/>.</param>
    /// <param name="free">The share of the floor, obstacles and aisles apart, that no department needs.</param>
    /// <param name="seed">Decides all but the site's margin, which <paramref name="free"/> does.</param>
    public static GeneratedPlant Make(PlantKind kind, int count, double free, long seed)
    {
        Rng rng = Rng.For(seed, "generate");
        int obstacles = kind == PlantKind.Floor ? OneIn(DepartmentsPerObstacle, count) : 0;
        Tiling tiling = kind == PlantKind.Aisles ? AisleTiling.Make(count, rng) : CutTiling.Make(count + obstacles, rng);

        // Neither ids nor the order of departments and flows may tell a search where a room lies.
        Rectangle[] rooms = [.. tiling.Rooms];
        rng.Shuffle<Rectangle>(rooms);
        Placement[] placed =
            [.. rooms.Take(count).Select((room, i) => new Placement((i + 1).ToString(CultureInfo.InvariantCulture), room))];
        Department[] departments =
            [.. placed.Select((one, i) => kind == PlantKind.Floor ? OnFloor(one, i, count) : Pliable(one))];

        var problem = new Problem
        {
            Units = "m",
            Site = SiteRound(tiling.Bounds, departments, free) with { Obstacles = rooms[count..] },
            Travel = kind == PlantKind.Aisles ? new(AisleTiling.AisleWidth) : null,
            Departments = departments,
            Flows = NeighbourFlows.Between(placed, tiling.Aisles, rng),
        };
        return new(problem, new RectangleLayout(placed));
    }

    private static int OneIn(int every, int count) => (count + every - 1) / every;

    private static Department Pliable(Placement placed) =>
        new(placed.Id, Math.Round(placed.Box.Area, 2)) { MaxAspectRatio = Tiling.MaxAspectRatio };

    private static Department OnFloor(Placement placed, int index, int count) =>
        index < OneIn(DepartmentsPerFixed, count) ? Pliable(placed) with { Fixed = placed.Box, MaxAspectRatio = null }
        : index >= count - OneIn(DepartmentsPerMachine, count)
            ? Department.Rigid(placed.Id, placed.Box.LongSide, placed.Box.ShortSide)
        : Pliable(placed);

    // The free floor lies along two walls. Spread between the rooms, it would let a search win by mere packing.
    private static Site SiteRound(Rectangle hall, Department[] departments, double free)
    {
        double spare = departments.Sum(department => department.Area) * free / (1 - free);
        double scale = Math.Sqrt(1 + spare / hall.Area);
        return new(Math.Round(hall.Width * scale, 3), Math.Round(hall.Height * scale, 3));
    }
}
