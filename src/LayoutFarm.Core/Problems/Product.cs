namespace LayoutFarm;

/// <summary>Something that is made along a route. One demand drives every leg, so the legs rise and fall together.</summary>
/// <param name="Id">What the problem calls it.</param>
/// <param name="Demand">How much is made in each period: a number or a distribution.</param>
/// <param name="Route">The ids of the departments it visits, in order.</param>
public sealed record Product(string Id, Quantity Demand, IReadOnlyList<string> Route)
{
    /// <summary>The cost of moving one unit over one unit of distance.</summary>
    public double UnitCost { get; init; } = 1;

    internal IEnumerable<Flow> Legs => Route.Zip(Route.Skip(1), (from, to) => new Flow(from, to, Demand) { UnitCost = UnitCost });
}
