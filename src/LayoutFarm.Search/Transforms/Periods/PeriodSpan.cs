using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;

namespace LayoutFarm.Search.Transforms.Periods;

/// <summary>A run of neighbouring periods, which one layout may serve.</summary>
/// <param name="First">From 0.</param>
/// <param name="Last">It is included.</param>
/// <param name="Neighbour">The layout that departments pay to leave; empty if they move freely.</param>
internal sealed record PeriodSpan(int First, int Last, IReadOnlyList<Placement> Neighbour)
{
    /// <summary>A period and perhaps the rest of its stay, going by 1 or −1, from the layout on its other side.</summary>
    public static PeriodSpan After(PlanLayout plan, int period, int direction, bool wholeStay)
    {
        int end = wholeStay ? plan.EndOfStay(period, direction) : period;
        return new(Math.Min(period, end), Math.Max(period, end), plan.Periods[period - direction].Departments);
    }

    /// <summary>The periods as one, with their prices added up. It has the pins of the first.</summary>
    public Plant In(Plant plant) => new(
        plant.Problem.InPeriod(First) with { Current = Neighbour, MoveBudget = plant.Problem.MoveBudget },
        new Prices([[.. plant.Prices.Legs[First..(Last + 1)].SelectMany(legs => legs)
            .AggregateBy(leg => (leg.A, leg.B), 0.0, (sum, leg) => sum + leg.Weight)
            .Select(pair => new PairWeight(pair.Key.A, pair.Key.B, pair.Value))]], plant.Prices.MoveCosts));
}
