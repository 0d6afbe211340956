using LayoutFarm.Numerics;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Search.Series;

namespace LayoutFarm.Search.Fronts.Floors;

/// <summary>
/// The weighted-sum method: one search for each of some evenly spaced weights, of which only the result counts. The ends come
/// first, and give each objective its scale.
/// </summary>
internal sealed class SweepCampaign(ObjectiveSet objectives, Layout? staying, int points) : FrontCampaign(objectives, staying)
{
    private readonly double[][] _shares = Lattice(objectives.Names.Count, points);

    public override Errand Next(int number, WorkMeter budget, Rng rng)
    {
        int turn = number % _shares.Length;
        double[] weights = turn < Objectives.Names.Count || Finds is [] ? End(Array.IndexOf(_shares[turn], _shares[turn].Max()))
            : Directions.Scaled(Front, [.. _shares[turn].Select(share => Math.Max(share, Directions.LeastWeight))]);
        return new(weights, (1 - budget.Progress) / (_shares.Length - turn));
    }

    public override Plant PlantOf(Errand errand) => Objectives.Weighted(errand.Weights, errand.MoveBudget, witness: null);

    // The finest lattice that has no more than so many points.
    private static double[][] Lattice(int count, int points)
    {
        int steps = count == 2 ? points - 1 : (int)((Math.Sqrt(8 * points + 1) - 3) / 2);
        IEnumerable<int[]> lattice =
            from first in Enumerable.Range(0, steps + 1)
            from third in Enumerable.Range(0, count == 2 ? 1 : steps - first + 1)
            select new[] { first, steps - first - third, third };
        return [.. lattice.OrderByDescending(parts => parts.Contains(steps))
            .Select(parts => parts[..count].Select(part => (double)part / steps).ToArray())];
    }
}
