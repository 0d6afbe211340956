using LayoutFarm.Cancellation;

namespace LayoutFarm.Fleets;

/// <summary>What one kind of vehicle carries, with the length of every way that it may drive, loaded or empty.</summary>
internal sealed class Haulage
{
    private readonly double? _periodHours;
    private readonly int[] _origins;
    private readonly int[] _destinations;

    // A row for each origin: the way there from each destination.
    private readonly double[] _emptyWays;

    /// <param name="vehicle">The kind.</param>
    /// <param name="periodHours">The hours that one can work in a period.</param>
    /// <param name="flows">Each with its position among all the period's flows, and those of its two departments.</param>
    /// <param name="distance">From one department to another.</param>
    public Haulage(
        Vehicle vehicle, double? periodHours, IReadOnlyList<(int Flow, int From, int To)> flows, Func<int, int, double> distance)
    {
        Vehicle = vehicle;
        _periodHours = periodHours;
        _origins = [.. flows.Select(flow => flow.From).Distinct().Order()];
        _destinations = [.. flows.Select(flow => flow.To).Distinct().Order()];
        Legs = [.. flows.Select(flow => new HaulageLeg(
            flow.Flow, _origins.BinarySearch(flow.From), _destinations.BinarySearch(flow.To), distance(flow.From, flow.To)))];
        _emptyWays = new double[_origins.Length * _destinations.Length];
        foreach ((int row, int origin) in _origins.Index())
        {
            Interruption.Check();
            for (int column = 0; column < _destinations.Length; column++)
            {
                _emptyWays[row * _destinations.Length + column] = distance(_destinations[column], origin);
            }
        }
    }

    public Vehicle Vehicle { get; }

    public HaulageLeg[] Legs { get; }

    /// <summary>The pairs of a destination and an origin.</summary>
    public int EmptyWayCount => _emptyWays.Length;

    /// <summary>The length of the way to an origin, from each destination.</summary>
    public ReadOnlySpan<double> EmptyWaysTo(int origin) => _emptyWays.AsSpan(origin * _destinations.Length, _destinations.Length);

    /// <summary>
    /// Loads are served in the order of their requests, so where the next one waits is independent of where the last one went.
    /// A vehicle thus leaves each destination for each origin in proportion to the loads there.
    /// </summary>
    /// <param name="trips">Of all the period's flows.</param>
    public FleetLoad Load(double[] trips)
    {
        (double[] leaving, double[] arriving) = Ends(trips);
        double total = 0, loaded = 0, empty = 0;
        foreach (HaulageLeg leg in Legs)
        {
            total += trips[leg.Flow];
            loaded += trips[leg.Flow] * leg.Length;
        }

        for (int origin = 0; origin < leaving.Length && total > 0; origin++)
        {
            ReadOnlySpan<double> ways = EmptyWaysTo(origin);
            double sum = 0;
            for (int destination = 0; destination < ways.Length; destination++)
            {
                sum += arriving[destination] * ways[destination];
            }

            empty += leaving[origin] / total * sum;
        }

        return new(Vehicle, total, loaded, empty, _periodHours);
    }

    /// <summary>The empty trips behind <see cref="Load"/>, between positions in the problem.</summary>
    public IEnumerable<(int From, int To, double Trips)> EmptyTrips(double[] trips)
    {
        (double[] leaving, double[] arriving) = Ends(trips);
        double total = leaving.Sum();
        return
            from destination in _destinations.Index()
            from origin in _origins.Index()
            where total > 0
            select (destination.Item, origin.Item, arriving[destination.Index] * leaving[origin.Index] / total);
    }

    private (double[] Leaving, double[] Arriving) Ends(double[] trips)
    {
        double[] leaving = new double[_origins.Length], arriving = new double[_destinations.Length];
        foreach (HaulageLeg leg in Legs)
        {
            leaving[leg.Origin] += trips[leg.Flow];
            arriving[leg.Destination] += trips[leg.Flow];
        }

        return (leaving, arriving);
    }
}

/// <summary>One flow of a <see cref="Haulage"/>.</summary>
/// <param name="Flow">Its position among all the period's flows.</param>
/// <param name="Origin">Among the places where this kind of vehicle loads.</param>
/// <param name="Destination">Among those where it unloads.</param>
/// <param name="Length">Of one loaded trip.</param>
internal readonly record struct HaulageLeg(int Flow, int Origin, int Destination, double Length);
