namespace LayoutFarm.Simulation;

/// <summary>An amount that is drawn once and carried over legs: a product, a flow, or the flows that share a draw.</summary>
/// <param name="Amount">How many trips are made.</param>
/// <param name="UnitCost">The cost of one trip over one unit of distance.</param>
/// <param name="Legs">Between positions in the problem. Each costs its multiple of that.</param>
internal sealed record Demand(Quantity Amount, double UnitCost, (int From, int To, double Multiple)[] Legs)
{
    /// <summary>The mutually independent demands of a problem without periods.</summary>
    public static IEnumerable<Demand> AllOf(Problem problem)
    {
        problem = problem.InTrips();
        Dictionary<string, int> index = problem.IndexById();
        return problem.Flows.Where(flow => flow.SharedDraw is null)
            .Select(flow => new Demand(flow.Amount, flow.UnitCost, [(index[flow.From], index[flow.To], 1)]))
            .Concat(problem.Products.Select(product =>
                new Demand(product.Demand, product.UnitCost, [.. product.Legs.Select(leg => Leg(leg, 1))])))
            .Concat(problem.Flows.Where(flow => flow.SharedDraw is not null).GroupBy(flow => flow.Draw).Select(Shared));

        Demand Shared(IEnumerable<Flow> flows)
        {
            Quantity first = flows.First().Amount;
            return new(first, UnitCost: 1, [.. flows.Select(flow => Leg(flow, flow.UnitCost * flow.Amount.Sd / first.Sd))]);
        }

        (int, int, double) Leg(Flow flow, double multiple) => (index[flow.From], index[flow.To], multiple);
    }

    /// <summary>Each demand's amount, with what one unit of it costs to carry through a layout.</summary>
    public static IEnumerable<(Quantity Amount, double Weight)> Weighted(Problem problem, Layout layout)
    {
        Func<int, int, double> between = layout.Distances(problem);
        return AllOf(problem).Select(demand => (demand.Amount, demand.UnitCost * demand.Length(between)));
    }

    /// <summary>The distances of its legs, each times its multiple.</summary>
    public double Length(Func<int, int, double> between)
    {
        double length = 0;
        foreach ((int from, int to, double multiple) in Legs)
        {
            length += multiple * between(from, to);
        }

        return length;
    }
}
