using System.Runtime.CompilerServices;
using LayoutFarm.Cancellation;
using LayoutFarm.Numerics;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Fleets;

/// <summary>
/// Simulates the vehicles request by request. The demand and the requests depend on the problem's flows and the seed alone, so
/// layouts and sizes of fleet are compared on the same streams. Every processor gives the same bits.
/// </summary>
internal static class FleetSimulation
{
    // In requests. The vehicles need some to spread out. A queue forgets its start in about 4 / (1 − utilisation)², and it
    // gets five times that, up to a twentieth of a second's work.
    private const int LeastWarmUp = 1000;
    private const int WarmUpOfVehicle = 50;
    private const double WarmUpOfQueue = 20;
    private const double MostWarmUp = 2e6;

    // In one replicate, on average. With fewer, its intervals would be far too narrow.
    private const int LeastTrips = 20;

    // Requests between two looks at whether the work is still wanted.
    private const int Batch = 1 << 14;

    /// <summary>Why the problem cannot be simulated for so many hours, as a sentence for its place; null if it can.</summary>
    public static string? Objection(Problem problem, double hours) =>
        problem.Vehicles.Count == 0 ? "the problem has no vehicles to simulate. List them under vehicles."
        : problem.Period?.Hours is null
            ? "the problem does not say how many hours are worked in a period. Add period: {name: year, hours: 3400}, say."
        : !(hours is > 0 and <= Limits.SimulatedHours)
            ? $"the hours must be above 0, and at most {Figure.Of(Limits.SimulatedHours)}."
        : TripsIn(problem, hours) is > Limits.SimulatedTrips and var trips
            ? $"these hours have {Figure.Of(trips)} trips, and the limit is {Figure.Of(Limits.SimulatedTrips)}. Give fewer."
        : TripsIn(problem, hours) is > 0 and < LeastTrips and var few
            ? $"these hours have only {Figure.Brief(few)} trips, which is too few to tell a wait. Give at least "
                + $"{Figure.Of(Math.Ceiling(hours * LeastTrips / few))}."
        : null;

    /// <summary>The mean number of requests in one replicate.</summary>
    public static double TripsIn(Problem problem, double hours) => hours / problem.Period!.Hours!.Value
        * problem.AllFlows().Where(flow => flow.Vehicle is not null).Sum(flow => flow.Amount.Mean);

    /// <summary>One replicate: a draw of the demand, a warm-up, and then so many hours.</summary>
    /// <param name="problem">One to which there is no <see cref="Objection"/>.</param>
    /// <param name="layout">One that matches it.</param>
    /// <param name="hours">Of each period of a plan.</param>
    /// <param name="seed">Decides the demand and the requests.</param>
    /// <returns>Each kind of vehicle in the problem's order, and so on for each period of a plan.</returns>
    /// <exception cref="InputException">A kind with no count needs more vehicles than the limit.</exception>
    public static FleetReplicate[] Run(Problem problem, Layout layout, double hours, long seed) =>
        [.. Transport.Of(problem, layout).SelectMany((period, i) => Run(period, new(period.Problem), i, hours, seed))];

    /// <summary>The same for one period, whose ways and demands serve any number of replicates.</summary>
    public static FleetReplicate[] Run(Transport transport, UncertainTrips demand, int period, double hours, long seed)
    {
        double[] trips = demand.Draw(Rng.For(seed, "fleet demand", period));
        return [.. transport.Fleet.Zip(transport.Mean.Fleet, (haulage, atMean) =>
        {
            FleetLoad load = haulage.Load(trips) with { Vehicle = haulage.Vehicle with { Count = CountOf(atMean) } };
            var idle = new FleetReplicate(period, load, hours, new(), 0, 0);
            return load.IsOverloaded || load.Trips == 0 ? idle
                : Simulate(haulage, trips, idle, Rng.For(seed, $"requests for {haulage.Vehicle.Id}", period));
        })];
    }

    // A fleet is bought for the forecast, before the demand is known.
    private static int CountOf(FleetLoad atMean) => atMean.Count is <= Limits.Vehicles and var count ? (int)count
        : throw new InputException($"The work needs {Figure.Of(atMean.Count ?? 0)} of \"{atMean.Vehicle.Id}\", and at most "
            + $"{Figure.Whole(Limits.Vehicles)} can be simulated. Check the amounts, the speed and the hours of the period.");

    private static FleetReplicate Simulate(Haulage haulage, double[] trips, FleetReplicate idle, Rng rng)
    {
        FleetLoad load = idle.Load;
        double seconds = load.PeriodHours!.Value * Vehicle.SecondsPerHour;
        var requests = new RequestStream([.. haulage.Legs.Select(leg => trips[leg.Flow] / seconds)], rng);
        int count = load.Vehicle.Count!.Value;
        double slack = 1 - load.Utilisation!.Value;
        int warmUp = LeastWarmUp + WarmUpOfVehicle * count + (int)Math.Min(MostWarmUp, WarmUpOfQueue / (slack * slack));

        // The warm-up lies before the start of the stream, so the requests that count are the same however long it is.
        rng.Rewind((long)RequestStream.Draws * (count + warmUp + 1));
        int[] places = [.. Enumerable.Range(0, count).Select(_ => haulage.Legs[requests.Next().Leg].Destination)];
        var dispatcher = new Dispatcher(haulage, places);
        WarmUp(dispatcher, requests, warmUp);
        return Measure(haulage.Legs, dispatcher, requests, idle);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WarmUp(Dispatcher dispatcher, RequestStream requests, int count)
    {
        double time = 0;
        for (int served = 0; served < count; served++)
        {
            if (served % Batch == 0)
            {
                Interruption.Check();
            }

            (double gap, int leg) = requests.Next();
            dispatcher.Serve(time += gap, leg);
        }

        // Hours that began with a request would be busier than others, so they begin one gap after it.
        dispatcher.RestartAt(time + requests.Next().Gap);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static FleetReplicate Measure(HaulageLeg[] legs, Dispatcher dispatcher, RequestStream requests, FleetReplicate idle)
    {
        WaitTally waits = idle.Waits;
        double end = idle.Hours * Vehicle.SecondsPerHour, loaded = 0, empty = 0;
        (double time, int leg) = requests.Next();
        while (time < end)
        {
            Interruption.Check();
            for (int served = 0; served < Batch && time < end; served++)
            {
                (double wait, double way) = dispatcher.Serve(time, leg);
                waits.Add(wait);
                loaded += legs[leg].Length;
                empty += way;
                (double gap, leg) = requests.Next();
                time += gap;
            }
        }

        return idle with { LoadedDistance = loaded, EmptyDistance = empty };
    }
}
