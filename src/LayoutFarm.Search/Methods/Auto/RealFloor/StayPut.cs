using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Aisles;
using LayoutFarm.Search.Aisles.Model;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Costs.Kernels;
using LayoutFarm.Search.Methods.Auto.RealFloor.Refining;
using LayoutFarm.Search.Sizing.Boxes;

namespace LayoutFarm.Search.Methods.Auto.RealFloor;

/// <summary>What a running plant gets by moving nothing: the layout that any re-layout has to beat.</summary>
internal static class StayPut
{
    // In the units of WorkMeter: for the square of the new departments, and for all.
    private const long WorkEach = 10_000_000;
    private const long MostWork = 300_000_000;

    // Mending a layout that is slightly off gets as much work as placing so many new departments.
    private const int WorkOfLeeway = 3;

    // Finding room at an aisle gets so many times the work of finding any room.
    private const int WorkOfAisles = 5;

    /// <summary>Whether a layout of this problem is set against staying put.</summary>
    public static bool IsBaseline(Problem problem) => problem.Uses(Features.Current) && !problem.Uses(Features.Periods);

    /// <summary>
    /// Today's departments where they stand, and new ones at the best places that a short search finds in the free floor. It
    /// depends on the problem alone. Null if there is no current layout, or no such layout is found.
    /// </summary>
    public static RectangleLayout? Find(Problem problem)
    {
        if (problem.Current.Count == 0)
        {
            return null;
        }

        RectangleLayout? layout = Attempt(problem);
        return layout is null || layout.Violations(problem).Any() || Moves.Of(problem, layout).Any() ? null : layout;
    }

    /// <summary>What that search ends with, whether or not it keeps the rules.</summary>
    public static RectangleLayout? Attempt(Problem problem) =>
        problem.Uses(Features.Travel | Features.PlacingRules | Features.Snap)
            ? InRows(problem with { Start = null })
            : AsBoxes(problem with { Start = null });

    private static RectangleLayout? AsBoxes(Problem problem)
    {
        Rectangle?[] today = Moves.Today(problem);
        int[] movable = [.. Enumerable.Range(0, today.Length).Where(i => problem.Departments[i].Fixed is null)];
        var homes = new HomePositions(problem, movable);
        if (movable.Where((i, box) => today[i] is not null && homes.Places[box] is null).Any())
        {
            return null;
        }

        // Where today's figures are slightly off, departments need their leeway, so they are held by a charge and not fixed.
        Problem held = problem with
        {
            Departments = [.. problem.Departments.Select((department, i) => homes.Leeway > 0
                ? department with { MoveCost = Limits.Magnitude }
                : department with { Fixed = department.Fixed ?? today[i] })],
        };
        long added = movable.Count(i => today[i] is null) + (homes.Leeway > 0 ? WorkOfLeeway : 0);
        var floor = new FloorModel(held, PairWeight.OfFlows(problem));
        return Search(Work(added) / WorkMeter.WorkInEvaluation(problem), (rng, meter) =>
            new RealFloorIsland(FloorStages.For(floor, rng), new(() => null), objective: null, meter));
    }

    private static RectangleLayout InRows(Problem problem)
    {
        Problem held =
            problem with { Departments = [.. problem.Departments.Select(one => one with { MoveCost = Limits.Magnitude })] };
        var model = new AisleModel(held, PairWeight.Legs(problem));
        long added = Moves.Today(problem).Count(place => place is null);
        return Search(WorkOfAisles * Work(added) / AisleIsland.WorkInEvaluation, (rng, meter) =>
            new AisleIsland(model, new(() => null), objective: null, rng, meter));
    }

    private static long Work(long added) => Math.Min(MostWork, WorkEach * added * added);

    private static RectangleLayout Search(long evaluations, Func<Rng, BudgetMeter, IIsland> create)
    {
        var meter = new BudgetMeter(Budget.Evaluations(1 + evaluations), index: 0, islands: 1, onThread: 1);
        IIsland island = create(Rng.For(0, "StayPut"), meter);
        while (!meter.Exhausted)
        {
            island.RunEpoch([]);
        }

        return (RectangleLayout)island.BestLayout();
    }
}
