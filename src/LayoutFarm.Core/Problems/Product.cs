namespace LayoutFarm;

/// <summary>Something that is made along a route. One demand drives every leg, so the legs rise and fall together.</summary>
/// <param name="Id">What the problem calls it.</param>
/// <param name="Demand">How much is made in each period: a number or a distribution.</param>
/// <param name="Route">The ids of the departments it visits, in order.</param>
public sealed record Product(string Id, Quantity Demand, IReadOnlyList<string> Route)
{
    /// <summary>How much one trip carries. Costs and traffic count trips, which are the demand divided by this.</summary>
    public double UnitLoad { get; init; } = 1;

    /// <summary>The cost of one trip over one unit of distance, unless a vehicle makes the trips.</summary>
    public double UnitCost { get; init; } = 1;

    /// <summary>The id of the vehicle that carries it. Where the problem has only one, every product takes that.</summary>
    public string? Vehicle { get; init; }

    internal IEnumerable<Flow> Legs => Route.Zip(
        Route.Skip(1), (from, to) => new Flow(from, to, Demand) { UnitLoad = UnitLoad, UnitCost = UnitCost, Vehicle = Vehicle });

    /// <summary>The same product with its trips for its demand.</summary>
    internal Product InTrips() => UnitLoad == 1 ? this : this with { Demand = Demand.Over(UnitLoad), UnitLoad = 1 };
}
