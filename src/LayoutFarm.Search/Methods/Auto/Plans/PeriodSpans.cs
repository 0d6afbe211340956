using LayoutFarm.Search.Costs.Kernels;

namespace LayoutFarm.Search.Methods.Auto.Plans;

/// <summary>Runs of neighbouring periods, which one layout may serve.</summary>
internal static class PeriodSpans
{
    /// <summary>The periods from first to last as one, with their mean flows added up.</summary>
    /// <param name="problem">A problem with periods.</param>
    /// <param name="first">The first period, from 0.</param>
    /// <param name="last">The last period, which is included.</param>
    /// <param name="neighbour">The layout that departments pay to leave; empty if they move freely.</param>
    public static Problem Merged(Problem problem, int first, int last, IReadOnlyList<Placement> neighbour) => problem with
    {
        Flows = [.. Loads(problem with { Periods = [.. problem.Periods.Take(first..(last + 1))] })
            .Select(pair => new Flow(problem.Departments[pair.A].Id, problem.Departments[pair.B].Id, pair.Weight))],
        Products = [],
        Periods = [],
        Current = neighbour,
    };

    /// <summary>The mean flows of each pair. Where one-way doors make a trip differ from its return, of each direction.</summary>
    public static PairWeight[] Loads(Problem problem) =>
        problem.Departments.Any(department => department.HasOneWayDoor) ? PairWeight.Legs(problem) : PairWeight.OfFlows(problem);

    /// <summary>The furthest period, going in a direction of 1 or −1, before the plan changes its layout.</summary>
    public static int EndOfStay(PlanLayout plan, int period, int direction)
    {
        int end = period;
        while (plan.Periods.ElementAtOrDefault(end + direction) is { } next
            && next.Departments.SequenceEqual(plan.Periods[period].Departments))
        {
            end += direction;
        }

        return end;
    }
}
