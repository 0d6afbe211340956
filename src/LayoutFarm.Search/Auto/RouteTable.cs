using LayoutFarm.Problems;
using LayoutFarm.Search.Engines.Aisles;
using LayoutFarm.Search.Engines.Assignment;
using LayoutFarm.Search.Engines.Boxes;
using LayoutFarm.Search.Engines.Boxes.Refining;
using LayoutFarm.Search.Engines.SingleRow;
using LayoutFarm.Search.Engines.Slicing;
using LayoutFarm.Search.Engines.Swaps;
using LayoutFarm.Search.Transforms.Periods;

namespace LayoutFarm.Search.Auto;

/// <summary>Which stages serve which problem. <c>auto</c> takes the first route that takes the problem and suits it.</summary>
internal static class RouteTable
{
    // Below so many evaluations, the first exact sizing of a small plant would outlast the budget.
    private const double LittleBudget = 40_000;

    // With less of the floor free than the first, slicing trees end lowest with up to so many departments, and still may with up
    // to the second so many. With less than the second, boxes jam.
    private const double LittleRoom = 0.015;
    private const double NoRoom = 0.008;
    private const int MostSliced = 16;
    private const int MostContested = 24;

    // Aspect ratios. A department that must be nearly square needs exact sizing. Where most may be slender, the best layouts are
    // stacks of strips, which slicing trees find at any size.
    private const double NearlySquare = 1.02;
    private const double Slender = 12;

    // Rounds that take more of the budget try more layouts, and leave less for the best of them. A large plant's few rounds need
    // most of it.
    private const double RoundsShare = 0.6;
    private const double LargeRoundShare = 0.85;
    private const double RescueShare = 0.6;

    // The work of one cooling of the best layout, over the cube of the departments. Slicing trees leave more to find.
    private const double PolishAfterRounds = 10_000;
    private const double PolishAfterSlicing = 30_000;

    // Where the departments can stand in one line, but need not.
    private static readonly Stage Order = new(0.1, context => new OrderStage(context))
    {
        IsNeeded = (plant, _) => RowModel.Of(plant.Problem) is not null,
    };

    public static Route Plan { get; } = new("plan", 121, IsPlan, [new(1, context => new PlanStage(context, AutoSearch.OfStep))])
    {
        DefaultWork = DefaultBudgets.Plan,
    };

    /// <summary>One step of a plan, and no route of its own.</summary>
    public static Route Swaps { get; } = Plan with { Stages = [new(1, context => new SwapStage(context))] };

    public static Route SlicingBoxes { get; } = new("slicing-boxes", 121, CanSlice, [Order, Slicing(0.15), .. Rounds(Usual)])
    {
        Suits = (problem, _) => Ratios(problem)[problem.Departments.Count / 2] > Slender
            || (IsCrowded(problem) && problem.Departments.Count <= MostContested),
    };

    public static Route Boxes { get; } = new("boxes", 121, CanSize, [Order, .. Rounds(Sized)]);

    /// <summary>Only refines the layout to start from. It is one step of a series, and no route of its own.</summary>
    public static Route Polishing { get; } = Boxes with
    {
        Stages = [Polish(1, PolishAfterRounds, problem => problem.Departments.Count > MostContested && CanDissect(problem)
            ? Usual(problem)
            : Sized(problem))],
    };

    public static Route Aisles { get; } = new("aisles", 121, IsOneFloor, [new(1, context => new RaceStage(context))])
    {
        DefaultWork = DefaultBudgets.Aisles,
    };

    public static IReadOnlyList<Route> All { get; } =
    [
        Plan,
        new("assignment", 122, PoolStage.Takes, [new(1, context => new PoolStage(context))])
        {
            DefaultWork = PoolStage.DefaultWork,
        },
        new("single-row", 120, problem => RowModel.Of(problem) is not null, [Order with { Share = 1 }])
        {
            Suits = (problem, _) => RowModel.Of(problem)!.IsStrict,
            DefaultWork = DefaultBudgets.Order,
        },
        new("slicing", 120, CanSlice, [Order, Slicing(1)])
        {
            Suits = (problem, evaluations) => evaluations < LittleBudget
                && problem.Departments.Count <= SizingChain.MostDepartments && (IsCrowded(problem) || !HasSquare(problem)),
        },
        new("slicing-sizing", 121, CanSlice, [Order, Slicing(0.7), Polish(1, PolishAfterSlicing, Sized)])
        {
            Suits = (problem, _) => IsCrowded(problem) && (problem.Departments.Count <= MostSliced || HasSquare(problem)),
        },
        SlicingBoxes,
        new("dissection", 121, CanDissect, [Order, .. Rounds(RoundSchedule.ForRooms)])
        {
            Suits = (problem, _) => problem.FreeShare < NoRoom && Sketchers.StartsAfresh(problem),
        },
        Boxes,
        Aisles,
    ];

    private static Stage Slicing(double share) => new(share, context => new SlicingStage(context));

    // If the rounds find nothing feasible, rooms may mend their closest attempt, and rows keep most rules by their construction.
    private static Stage[] Rounds(Func<Problem, RoundSchedule> schedule) =>
    [
        Rounds(RoundsShare, schedule) with { IsNeeded = (plant, _) => !schedule(plant.Problem).IsLarge },
        Rounds(LargeRoundShare, schedule) with { IsNeeded = (plant, _) => schedule(plant.Problem).IsLarge },
        Rescue(Polish(RescueShare, PolishAfterRounds, plant => CanDissect(plant) ? RoundSchedule.Dissection : Sized(plant))),
        Rescue(new(RescueShare, context => new RaceStage(context))),
        Polish(1, PolishAfterRounds, schedule),
    ];

    private static Stage Rounds(double share, Func<Problem, RoundSchedule> schedule) =>
        new(share, context => new RoundsStage(context, schedule(context.Plant.Problem)));

    private static Stage Rescue(Stage stage) => stage with { IsNeeded = (_, best) => !best.IsFeasible };

    private static Stage Polish(double share, double length, Func<Problem, RoundSchedule> schedule) =>
        new(share, context => new PolishStage(context, schedule(context.Plant.Problem), length));

    private static RoundSchedule Sized(Problem problem) => RoundSchedule.ForBoxes(problem);

    private static RoundSchedule Usual(Problem problem) =>
        problem.FreeShare < NoRoom ? RoundSchedule.ForRooms(problem) : Sized(problem);

    private static bool IsPlan(Problem problem) => problem.Uses(Features.Periods) && !problem.Uses(Features.Locations);

    private static bool IsOneFloor(Problem problem) => !problem.Uses(Features.Periods | Features.Locations);

    private static bool CanSize(Problem problem) => IsOneFloor(problem) && !problem.Uses(Features.Travel | Features.Snap);

    private static bool CanSlice(Problem problem) => problem.Unsupported(Features.Closeness) is null;

    private static bool CanDissect(Problem problem) =>
        CanSize(problem) && !problem.Uses(Features.RealFloor) && problem.Departments.All(department => department.Clearance == 0);

    private static bool IsCrowded(Problem problem) => problem.FreeShare < LittleRoom;

    private static bool HasSquare(Problem problem) => Ratios(problem)[0] < NearlySquare;

    private static double[] Ratios(Problem problem) =>
        [.. problem.Departments.Select(one => one.Area / (one.NarrowestSide * one.NarrowestSide)).Order()];
}
