using System.Runtime.CompilerServices;

namespace LayoutFarm.Fleets;

/// <summary>
/// Serves requests first come, first served, each by the nearest idle vehicle, which waits where it last unloaded. No later
/// request can overtake an earlier one, so each is settled as it arrives, and neither a queue nor a list of events is kept.
/// </summary>
/// <param name="haulage">The legs and the ways between them.</param>
/// <param name="places">The destination at which each vehicle stands at first.</param>
internal sealed class Dispatcher(Haulage haulage, IEnumerable<int> places)
{
    private readonly HaulageLeg[] _legs = haulage.Legs;
    private readonly double _pace = 1 / haulage.Vehicle.Speed;
    private readonly double _handlingTime = haulage.Vehicle.HandlingTime;
    private readonly (double IdleFrom, int Place)[] _vehicles = [.. places.Select(place => (0.0, place))];

    /// <summary>Gives the seconds until a vehicle reaches the load, and how far it drives empty.</summary>
    /// <param name="time">Of the request, in seconds, and no earlier than the one before.</param>
    /// <param name="leg">Its position among the haulage's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Wait, double EmptyDistance) Serve(double time, int leg)
    {
        (_, int origin, int destination, double length) = _legs[leg];
        ReadOnlySpan<double> ways = haulage.EmptyWaysTo(origin);
        Span<(double IdleFrom, int Place)> vehicles = _vehicles;
        int chosen = 0;
        double start = double.PositiveInfinity, empty = 0;
        for (int vehicle = 0; vehicle < vehicles.Length; vehicle++)
        {
            double ready = double.MaxNative(vehicles[vehicle].IdleFrom, time);
            double way = ways[vehicles[vehicle].Place];
            if (ready < start | (ready == start & way < empty))
            {
                (chosen, start, empty) = (vehicle, ready, way);
            }
        }

        double approach = empty * _pace;
        vehicles[chosen] = (start + approach + _handlingTime + length * _pace, destination);
        return (start - time + approach, empty);
    }

    /// <summary>Makes this time zero on its clock.</summary>
    public void RestartAt(double time)
    {
        for (int vehicle = 0; vehicle < _vehicles.Length; vehicle++)
        {
            _vehicles[vehicle].IdleFrom -= time;
        }
    }
}
