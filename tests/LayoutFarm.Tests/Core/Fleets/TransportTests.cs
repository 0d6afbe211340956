using LayoutFarm.Fleets;
using LayoutFarm.Numerics;
using LayoutFarm.Search;
using static LayoutFarm.Tests.Core.Fleets.Yard;

namespace LayoutFarm.Tests.Core.Fleets;

public sealed class TransportTests
{
    private static readonly Vehicle Jack = new("jack", Speed: 0.5, CostPerHour: 18);

    private static readonly Problem Works = With(Truck) with
    {
        Period = new("week", 40),
        Vehicles = [Truck with { Count = null }, Jack with { Count = 4 }],
        Flows =
        [
            new("a", "d", 36_000) { UnitLoad = 10, Vehicle = "truck" },
            new("b", "c", 100) { UnitCost = 0.5 },
        ],
        Products = [new("pin", 900, ["a", "b", "d"]) { Vehicle = "jack" }],
    };

    [Fact]
    public void Trips_become_hours_money_and_vehicles()
    {
        Handling week = Transport.Of(Works, Row).Single().Mean;

        // Half the jack's trips end at b and half at d; half start at a and half at b: (20 + 0 + 60 + 40) / 4 is 30 m empty.
        Assert.Equal([[3600, 216_000, 216_000, 90, 3240, 3, 0.75], [1800, 54_000, 54_000, 60, 1080, 2, 0.375]],
            week.Fleet.Select(load => new[]
            {
                load.Trips, load.LoadedDistance, load.EmptyDistance, load.Hours, load.Cost,
                load.Needed.Value, load.Utilisation.Value,
            }));
        Assert.Equal(3240 + 1080 + 1000, week.Cost);
        Assert.Equal(1080 + 540 + 1000, Evaluator.Evaluate(Works, Row).Cost, 1e-9);
    }

    [Fact]
    public void Whatever_reads_unit_costs_sees_the_price_of_the_vehicle()
    {
        Problem uncertain = Works with { Products = [Works.Products[0] with { Demand = Quantity.Normal(900, 90) }] };
        Problem plain = uncertain.InTrips();

        Assert.Equal([0.005, 0.5, 0.01, 0.01], plain.AllFlows().Select(flow => flow.UnitCost));
        Assert.Empty(plain.Vehicles);
        Assert.Equal(54, FlowSimulation.Run(uncertain, Row).Sd, 1.5);
    }

    [Fact]
    public void A_search_shortens_the_trips_of_the_dearer_vehicle()
    {
        // The truck has more trips between a and c, but the jack's cost twice as much: a must stand between b and d.
        Problem problem = Works with
        {
            Departments = [.. Works.Departments.Select(one => one with { MaxAspectRatio = 1 })],
            Flows = [new("a", "c", 15) { Vehicle = "truck" }, new("a", "b", 10) { Vehicle = "jack" }],
            Products = [new("pin", 10, ["a", "d"]) { Vehicle = "jack" }],
        };

        Solution best = Solver.Solve(problem, Budget.Evaluations(5000), cancellation: TestContext.Current.CancellationToken);

        Assert.Equal(2 * 10 * 20 * 0.01 + 15 * 40 * 0.005, best.Cost, 1e-3);
    }

    [Fact]
    public void Empty_trips_go_round_what_loaded_ones_do()
    {
        // Between doors that face the aisle at the top, a trip is 20 along it and 10 + 2 in and out of each department.
        Problem problem = With(Truck, new Flow("a", "b", 5)) with { Site = new(80, 24), Travel = new(4) };
        Door[][] doors = [.. Enumerable.Range(0, 4).Select(i => new[] { new Door(20 * i + 10, 20) })];
        FleetLoad load =
            Transport.Of(problem, RectangleLayout.Of(problem, Row.Boxes(problem), doors)).Single().Mean.Fleet.Single();

        Assert.Equal((5 * 44, 5 * 44), (load.LoadedDistance, load.EmptyDistance));
    }

    [Fact]
    public void The_legs_of_a_product_and_the_shares_of_a_draw_move_together()
    {
        Problem problem = With(Truck,
            new("a", "b", Quantity.Normal(60, 15)) { Draw = "boards" },
            new("a", "c", Quantity.Normal(40, 10)) { Draw = "boards" },
            new("a", "d", Quantity.Normal(40, 10))) with
        {
            Products = [new("pin", Quantity.Uniform(0, 80), ["a", "b", "d"]) { UnitLoad = 2 }],
        };
        double[] trips = new UncertainTrips(problem).Draw(Rng.For(1, "test"));

        Assert.Equal(trips[0] / 60, trips[1] / 40, 1e-12);
        Assert.Equal(trips[3], trips[4]);
        Assert.Equal(4, new[] { 1, trips[1] / 40, trips[2] / 40, trips[3] / 20 }.Distinct().Count());
    }

    [Fact]
    public void The_range_of_a_saving_is_that_of_its_demand()
    {
        // Swapping b and d takes 40 m off each way of a trip, which is 0.40 for each.
        Problem problem = With(Truck, new Flow("a", "d", Quantity.Uniform(10, 30))) with
        {
            Departments = [.. "abcd".Select(id => new Department($"{id}", 400) { MoveCost = 30 })],
            Current = Row.Departments,
            Horizon = 10,
        };
        RectangleLayout swapped = InOrder("adcb");
        Appraisal appraisal = NeverMoving.Appraise(problem, swapped, Evaluator.Evaluate(problem, swapped));
        SavingRange range = SavingRange.Of(appraisal, samples: 20_000, seed: 1);

        Assert.Equal([8, 20, 7.5], new[] { appraisal.Saving, appraisal.NetSaving, appraisal.Payback }
            .Select(figure => Math.Round(figure.Value, 9)));
        Assert.All(
            new[]
            {
                range.Saving.Low / 4.4, range.Saving.High / 11.6, range.NetSaving.Low / -16, range.NetSaving.High / 56,
                range.Payback.Low * 11.6 / 60, range.Payback.High * 4.4 / 60, range.Pays / 0.75,
            },
            ratio => Assert.Equal(1, ratio, 0.02));
    }

    [Fact]
    public void A_plan_is_set_against_the_best_single_layout_and_not_against_its_first()
    {
        Problem problem = With(Truck) with
        {
            Vehicles = [],
            Departments = [.. "abcd".Select(id => new Department($"{id}", 400) { MaxAspectRatio = 1, MoveCost = 5 })],
            Periods = [new([new("a", "b", 1)]), new([new("a", "d", 1)])],
        };
        var plan = new PlanLayout([Row, InOrder("adcb")]);
        Appraisal appraisal = NeverMoving.Appraise(problem, plan, Evaluator.Evaluate(problem, plan));

        // With a between b and d, nothing need ever move.
        Assert.Equal(40, appraisal.StayingCost.Value, 0.01);
        Assert.Equal(-10, appraisal.NetSaving.Value, 0.01);

        Problem running = problem with { Current = Row.Departments };
        Assert.Equal(80 - 40 - 10, NeverMoving.Appraise(running, plan, Evaluator.Evaluate(running, plan)).NetSaving);
    }

    [Fact]
    public void The_busiest_place_of_an_aisle_counts_loaded_and_empty_trips()
    {
        Problem problem = With(Truck, new("a", "c", 6), new("b", "d", 2)) with { Site = new(80, 24), Travel = new(4) };
        Door[][] doors = [.. Enumerable.Range(0, 4).Select(i => new[] { new Door(20 * i + 10, 20) })];
        var layout = RectangleLayout.Of(problem, Row.Boxes(problem), doors);
        List<AisleCount> counts = AisleCount.Busiest(Transport.Of(problem, layout).Single(), layout.RoutesIn(problem), most: 6);

        Assert.Equal([(40.0, 8.0, 8.0)], counts.Select(count => (count.Place.X, count.Loaded, count.Empty.Value)));
    }
}
