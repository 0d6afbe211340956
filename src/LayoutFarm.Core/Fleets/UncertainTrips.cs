using LayoutFarm.Numerics;
using LayoutFarm.Simulation;

namespace LayoutFarm.Fleets;

/// <summary>Draws the trips of one period. The legs of a product, and the flows that share a draw, move together.</summary>
internal sealed class UncertainTrips
{
    private readonly double[] _means;
    private readonly (QuantitySampler Sampler, int[] Flows)[] _demands;

    /// <param name="period">A problem without periods.</param>
    public UncertainTrips(Problem period)
    {
        Flow[] flows = period.AllFlows();
        _means = [.. flows.Select(flow => flow.Amount.Mean)];
        IEnumerable<(string? Draw, int Own)> keys = period.Flows
            .Select((flow, i) => (flow.SharedDraw, flow.SharedDraw is null ? i : 0))
            .Concat(period.Products.SelectMany((product, i) =>
                product.Legs.Select(_ => ((string?)null, period.Flows.Count + i))));
        _demands = [.. keys.Index()
            .Where(key => flows[key.Index].Amount.DrawnSd() > 0)
            .GroupBy(key => key.Item, key => key.Index)
            .Select(demand => (new QuantitySampler(flows[demand.First()].Amount), demand.ToArray()))];
    }

    /// <summary>The trips of each of <see cref="Problem.AllFlows"/>.</summary>
    public double[] Draw(Rng rng)
    {
        double[] trips = [.. _means];
        foreach ((QuantitySampler sampler, int[] flows) in _demands)
        {
            double factor = sampler.Draw(rng) / sampler.Mean;
            foreach (int flow in flows)
            {
                trips[flow] *= factor;
            }
        }

        return trips;
    }
}
