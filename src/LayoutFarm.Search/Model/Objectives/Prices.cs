using System.Runtime.CompilerServices;
using LayoutFarm.LifeCycle;
using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Model.Objectives;

/// <summary>What distances and moves cost, in one money. Every engine prices its steps with these.</summary>
/// <param name="Legs">For each period, what a unit of distance costs from one department to another.</param>
/// <param name="MoveCosts">For each department.</param>
internal sealed record Prices(PairWeight[][] Legs, double[] MoveCosts)
{
    /// <summary>The mean flows and move costs of a problem.</summary>
    public static Prices Of(Problem problem) => Of(problem, PairWeight.Legs);

    /// <param name="problem">Gives the move costs, and the number of times that distances are paid for.</param>
    /// <param name="legs">Those of a problem of one period.</param>
    public static Prices Of(Problem problem, Func<Problem, IEnumerable<PairWeight>> legs)
    {
        double times = LifeCycleCost.DistanceWeight(problem);
        return new(
            [.. problem.EachPeriod().Select(period => legs(period).Select(leg => leg.Times(times)).ToArray())],
            [.. problem.Departments.Select(department => department.MoveCost.Mean)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Handling(int period, Func<int, int, double> distance)
    {
        double cost = 0;
        foreach (PairWeight leg in Legs[period])
        {
            cost += leg.Weight * distance(leg.A, leg.B);
        }

        return cost;
    }

    public double Total(Measures layout)
    {
        double cost = 0;
        for (int period = 0; period < Legs.Length; period++)
        {
            cost += Handling(period, layout.Distances[period]);
        }

        for (int department = 0; department < MoveCosts.Length; department++)
        {
            cost += layout.Moves[department] * MoveCosts[department];
        }

        return cost;
    }
}
