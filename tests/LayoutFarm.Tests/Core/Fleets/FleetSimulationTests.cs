using LayoutFarm.Fleets;
using LayoutFarm.Statistics.Distributions;
using static LayoutFarm.Tests.Core.Fleets.Yard;

namespace LayoutFarm.Tests.Core.Fleets;

public sealed class FleetSimulationTests(ITestOutputHelper output)
{
    // From a to d, a trip is 30 s back empty, 30 s of handling and 30 s loaded.
    private const double Approach = 30;
    private const double Service = 90;

    [Theory]
    [InlineData(0.2)]
    [InlineData(0.5)]
    [InlineData(0.8)]
    public void One_vehicle_on_one_flow_gives_the_wait_of_an_M_D_1_queue(double utilisation)
    {
        FleetReplicate run = FleetSimulation.Run(Shuttle(utilisation), Row, hours: 100_000, seed: 1).Single();

        output.WriteLine($"mean {run.MeanWait} for {MeanWait(utilisation)}, p95 {run.P95Wait} for {P95Wait(utilisation)}");
        Assert.Equal(1, run.MeanWait.Value / MeanWait(utilisation), 0.01);
        Assert.Equal(1, run.P95Wait.Value / P95Wait(utilisation), 0.015);
        Assert.Equal(utilisation, run.Utilisation, 0.002);
    }

    [Fact]
    public void With_many_flows_and_one_vehicle_the_empty_travel_is_that_of_the_closed_form()
    {
        double byHand =
            Mixed.Sum(last => Mixed.Sum(next => last.Amount.Mean * next.Amount.Mean / 60 * Between(last.To, next.From)));
        Problem problem = With(Truck with { HandlingTime = 10 }, Mixed);
        FleetReplicate run = FleetSimulation.Run(problem, Row, hours: 30_000, seed: 1).Single();

        output.WriteLine($"{run.EmptyDistance / run.Hours} for {byHand}");
        Assert.Equal(byHand, run.Load.EmptyDistance, 1e-9);
        Assert.Equal(1, run.EmptyDistance / run.Hours / byHand, 0.003);
        Assert.Equal(1, run.LoadedDistance / run.Hours / run.Load.LoadedDistance, 0.003);
    }

    [Theory]
    [InlineData(2, 1.5)]
    [InlineData(3, 1)]
    [InlineData(5, 4.5)]
    public void On_the_same_requests_a_plain_simulation_gives_every_wait(int count, double factor)
    {
        Flow[] flows = Mixed.Times(factor);
        Vehicle kind = Truck with { Count = count };
        Haulage haulage = Transport.Of(With(kind, flows), Row).Single().Fleet.Single();
        var dispatcher = new Dispatcher(haulage, Enumerable.Repeat(haulage.Legs[0].Destination, count));
        List<(double Time, Flow Flow)> requests = PlainFleet.Requests(flows, hours: 30, seed: count);

        Assert.All(requests.Zip(PlainFleet.Serve(kind, flows[0].To, requests)), pair =>
        {
            (double wait, double empty) = dispatcher.Serve(pair.First.Time, Array.IndexOf(flows, pair.First.Flow));
            Assert.Equal(pair.Second.Wait, wait, 1e-6);
            Assert.Equal(pair.Second.Empty, empty);
        });
    }

    [Fact]
    public void On_its_own_requests_a_plain_simulation_agrees_for_several_vehicles()
    {
        Flow[] flows = Mixed.Times(1.8);
        Vehicle kind = Truck with { Count = 3 };
        List<(double Wait, double Empty)> plain = PlainFleet.Serve(kind, "a", PlainFleet.Requests(flows, hours: 1500, seed: 1));
        FleetReplicate fast = FleetSimulation.Run(With(kind, flows), Row, hours: 15_000, seed: 1).Single();

        output.WriteLine($"{fast.MeanWait} for {plain.Average(trip => trip.Wait)}");
        Assert.Equal(1, fast.MeanWait.Value / plain.Average(trip => trip.Wait), 0.03);
        Assert.Equal(1, fast.P95Wait.Value / plain.Select(trip => trip.Wait).Order().ElementAt(plain.Count * 19 / 20), 0.04);
        Assert.Equal(1, fast.EmptyDistance / fast.Trips / plain.Average(trip => trip.Empty), 0.01);
        Assert.InRange(fast.EmptyDistance / fast.Hours / fast.Load.EmptyDistance, 0.5, 0.95);
    }

    [Fact]
    public void The_intervals_cover_in_93_to_97_per_cent_of_trials()
    {
        const int Trials = 1000;
        Transport[] shuttle = Transport.Of(Shuttle(0.5), Row);
        FleetWaits[] trials = [.. Enumerable.Range(1, Trials)
            .Select(seed => FleetWaits.Of(shuttle, new(Hours: 50, Estimate.LeastReplicates, seed)).Single())];
        double mean = Covered(waits => waits.Mean, MeanWait(0.5)), p95 = Covered(waits => waits.P95, P95Wait(0.5));

        output.WriteLine($"mean {mean}, p95 {p95}");
        Assert.InRange(mean, 0.93, 0.97);
        Assert.InRange(p95, 0.93, 0.97);

        double Covered(Func<FleetWaits, Estimate?> figure, double truth) =>
            trials.Count(waits => figure(waits).Value.Low <= truth && truth <= figure(waits).Value.High) / (double)Trials;
    }

    [Theory]
    [InlineData(9)]
    [InlineData(19)]
    [InlineData(999)]
    public void The_width_of_an_interval_is_Students(int df) =>
        Assert.Equal(TailProbability.CriticalT(0.05, df), Estimate.CriticalT(df), 3e-4);

    // From an empty queue, the first quarter of an hour would have about half this wait.
    [Fact]
    public void The_warm_up_is_dropped_so_that_brief_runs_are_not_flattered()
    {
        FleetWaits waits = FleetWaits.Of(Transport.Of(Shuttle(0.8), Row), new(Hours: 0.25, Replicates: 1000, Seed: 1)).Single();

        Assert.Equal(1, waits.Mean.Value.Value / MeanWait(0.8), 0.1);
        Assert.Equal(1, waits.Trips / (1000 * 0.25 * 32), 0.04);
    }

    [Fact]
    public void Layouts_and_sizes_of_fleet_see_the_same_demand_and_requests()
    {
        Flow[] flows = [.. Mixed.Select(flow => flow with { Amount = Quantity.Uniform(0, flow.Amount.Mean) })];
        FleetReplicate first = Run(Row, count: 1, seed: 5), more = Run(Row, count: 4, seed: 5);
        FleetReplicate moved = Run(InOrder("cadb"), count: 1, seed: 5);

        Assert.Equal((first.Load.Trips, first.Trips, first.LoadedDistance), (more.Load.Trips, more.Trips, more.LoadedDistance));
        Assert.Equal((first.Load.Trips, first.Trips), (moved.Load.Trips, moved.Trips));
        Assert.True(more.MeanWait < first.MeanWait);
        Assert.NotEqual(first.Load.Trips, Run(Row, count: 1, seed: 6).Load.Trips);

        FleetReplicate Run(Layout layout, int count, int seed) =>
            FleetSimulation.Run(With(Truck with { Count = count }, flows), layout, hours: 100, seed).Single();
    }

    [Fact]
    public void A_difference_on_the_same_streams_is_sharper_than_either_wait()
    {
        var trial = new FleetTrial(Hours: 50, Replicates: 30, Seed: 1);
        FleetWaits far = FleetWaits.Of(Transport.Of(Shuttle(0.5), Row), trial).Single();
        FleetWaits near = FleetWaits.Of(Transport.Of(Shuttle(0.5), InOrder("abdc")), trial).Single();
        Estimate longer = far.Beyond(near).Value;

        // The nearer d makes a trip 70 s, with 20 s of approach.
        Assert.InRange(MeanWait(0.5) - (20 + 70 * (70.0 / 180) / (2 * (1 - 70.0 / 180))), longer.Low, longer.High);
        Assert.True(longer.High - longer.Low < 0.8 * (far.Mean.Value.High - far.Mean.Value.Low));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.2)]
    public void An_overloaded_fleet_is_given_no_wait(double utilisation)
    {
        FleetReplicate run = FleetSimulation.Run(Shuttle(utilisation), Row, hours: 1, seed: 1).Single();

        Assert.Equal((true, null, null), (run.IsOverloaded, run.MeanWait, run.P95Wait));
        Assert.Equal(utilisation, run.Utilisation, 1e-9);
    }

    [Fact]
    public void A_fleet_that_some_draws_of_the_demand_overload_is_given_no_wait_either()
    {
        // The mean of 30 trips an hour needs one vehicle, and a quarter of the draws are above its 40.
        Problem problem = With(Truck with { Count = null }, new Flow("a", "d", Quantity.Uniform(10, 50)));
        FleetWaits waits = FleetWaits.Of(Transport.Of(problem, Row), new(Hours: 1, Replicates: 100, Seed: 1)).Single();

        Assert.Equal((true, null, 1), (waits.IsOverloaded, waits.Mean, waits.Vehicle.Count));
        Assert.InRange(waits.OverloadedReplicates, 15, 35);
    }

    [Fact]
    public void Memory_does_not_grow_with_the_hours()
    {
        Problem problem = Shuttle(0.5);
        Allocated(hours: 1);

        Assert.InRange(Allocated(hours: 20_000) - Allocated(hours: 1), -10_000, 10_000);

        long Allocated(double hours)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            FleetSimulation.Run(problem, Row, hours, seed: 1);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static Problem Shuttle(double utilisation) => With(Truck, new Flow("a", "d", utilisation * 3600 / Service));

    // Pollaczek and Khinchine's formula.
    private static double MeanWait(double utilisation) => Approach + utilisation * Service / (2 * (1 - utilisation));

    // By Erlang's distribution of the time in the queue, in units of the service time.
    private static double P95Wait(double utilisation)
    {
        return Approach + Service * TailProbability.Critical(time => 1 - Within(time), 0.05);

        double Within(double time) => (1 - utilisation) * Enumerable.Range(0, (int)time + 1).Sum(k =>
            Math.Exp(utilisation * (time - k))
            * Enumerable.Range(1, k).Aggregate(1.0, (term, i) => term * utilisation * (k - time) / i));
    }
}
