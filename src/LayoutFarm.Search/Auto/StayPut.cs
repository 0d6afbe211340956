using LayoutFarm.LifeCycle;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;

namespace LayoutFarm.Search.Auto;

/// <summary>What a running plant gets by moving nothing: the layout that any re-layout has to beat.</summary>
internal static class StayPut
{
    // In the units of WorkMeter: for the square of the new departments, and for all.
    private const long WorkEach = 10_000_000;
    private const long MostWork = 300_000_000;

    // Mending a layout that is slightly off gets as much work as placing so many new departments.
    private const int WorkOfLeeway = 3;

    // Finding room at an aisle gets so many times the work of finding any room.
    private const int WorkOfAisles = 8;

    /// <summary>Whether a layout of this problem is set against staying put.</summary>
    public static bool IsBaseline(Problem problem) => problem.Uses(Features.Current) && !problem.Uses(Features.Periods);

    /// <summary>The revision in which what <see cref="Find"/> gives for a problem last changed.</summary>
    public static int RevisionOf(Problem problem) =>
        IsBaseline(problem) && Held(problem) is ({ } held, > 0) ? SearchFor(held).Route!.Revision : Revisions.StayPut;

    /// <summary>
    /// Today's departments where they stand, and new ones at the best places that a short search finds in the free floor. It
    /// depends on the problem alone. Null if there is no current layout, or no such layout is found.
    /// </summary>
    public static RectangleLayout? Find(Problem problem) =>
        IsBaseline(problem) && Attempt(problem) is { } layout
        && !layout.Violations(problem).Any() && !Moves.Of(problem, layout).Any()
            ? layout
            : null;

    /// <summary>What that search ends with, whether or not it keeps the rules.</summary>
    public static RectangleLayout? Attempt(Problem problem)
    {
        if (Held(problem with { Start = null }) is not ({ } held, long work))
        {
            return null;
        }

        var plant = Plant.Of(held with { Horizon = 1, ChangeTime = 0, MoveBudget = null });
        if (work == 0)
        {
            return (RectangleLayout)plant.Heap().WithDoors(problem);
        }

        var meter = new BudgetMeter(Budget.Evaluations(1 + work / WorkMeter.InEvaluation(problem)), 0, islands: 1, onThread: 1);
        IIsland island = SearchFor(plant.Problem).Prepare(plant, known: null)(Rng.For(0, "StayPut"), meter, (0, 1));
        while (!island.Finished)
        {
            island.RunEpoch([]);
        }

        return (RectangleLayout)island.BestLayout();
    }

    private static AutoSearch SearchFor(Problem held) => new(held, double.PositiveInfinity, RouteTable.Boxes, RouteTable.Aisles);

    // The problem in which nothing moves, and the work that it deserves; none if a department no longer fits its place.
    private static (Problem? Problem, long Work) Held(Problem problem)
    {
        Rectangle?[] today = Moves.Today(problem);
        var homes = Homes.Of(problem);
        int[] movable = [.. Enumerable.Range(0, today.Length).Where(i => problem.Departments[i].Fixed is null)];
        if (movable.Any(i => today[i] is not null && homes.Places[i] is null))
        {
            return (null, 0);
        }

        // A charge holds those that need their leeway, or whose doors may still be mirrored.
        bool charged = homes.Leeway > 0 || problem.Uses(Features.Travel);
        long added = movable.Count(i => today[i] is null) + (homes.Leeway > 0 ? WorkOfLeeway : 0);
        Problem held = problem with
        {
            Departments = [.. problem.Departments.Select((one, i) =>
                charged ? one with { MoveCost = Limits.Magnitude } : one with { Fixed = one.Fixed ?? today[i], MoveCost = 0 })],
        };
        return (held, Math.Min(MostWork, WorkEach * added * added) * (problem.Uses(Features.Travel) ? WorkOfAisles : 1));
    }
}
