namespace LayoutFarm.Simulation;

/// <summary>An amount that is drawn once and carried along a route: a product, or a flow with its one leg.</summary>
/// <param name="Amount">How much is carried.</param>
/// <param name="UnitCost">The cost of one unit over one unit of distance.</param>
/// <param name="Route">The positions in the problem of the departments that it visits.</param>
internal sealed record Demand(Quantity Amount, double UnitCost, int[] Route)
{
    public IEnumerable<(int From, int To)> Legs => Route.Zip(Route.Skip(1));

    /// <summary>The mutually independent demands of a problem without periods.</summary>
    public static IEnumerable<Demand> AllOf(Problem problem)
    {
        Dictionary<string, int> index = problem.IndexById();
        return problem.Flows
            .Select(flow => new Demand(flow.Amount, flow.UnitCost, [index[flow.From], index[flow.To]]))
            .Concat(problem.Products.Select(product =>
                new Demand(product.Demand, product.UnitCost, [.. product.Route.Select(id => index[id])])));
    }

    /// <summary>Each demand's amount, with what one unit of it costs to carry through a layout.</summary>
    public static IEnumerable<(Quantity Amount, double Weight)> Weighted(Problem problem, Layout layout)
    {
        Func<int, int, double> between = layout.Distances(problem);
        return AllOf(problem).Select(demand =>
            (demand.Amount, demand.UnitCost * demand.Legs.Sum(leg => between(leg.From, leg.To))));
    }
}
