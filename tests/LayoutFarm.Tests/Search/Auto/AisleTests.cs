using LayoutFarm.Routing;
using LayoutFarm.Search;
using LayoutFarm.Tests.Search.Engines.Aisles;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class AisleTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Fact]
    public void A_chain_zigzags_along_the_one_aisle_that_fits()
    {
        // Each trip takes 3 at either end. Five cross the aisle, and four go 4 along it.
        Assert.Equal(9 * 6 + 4 * 4, Trial.Run(AislePlants.Chain(10), "auto", "", 400_000).Evaluation.Cost, 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_double_row_is_as_good_as_any_that_enumeration_finds(int seed)
    {
        Problem plant = AislePlants.DoubleRow(5, seed);
        int[] lengths = [.. plant.Departments.Select(one => (int)one.Shape!.Value.Width)];
        Dictionary<string, int> index = plant.IndexById();
        double[,] loads = new double[5, 5];
        plant.Flows.ToList().ForEach(flow => loads[index[flow.From], index[flow.To]] = flow.Load);

        // In halves, with the first machine at zero. Doors that face each other or walls that touch fix all other places.
        var placed = new (int Side, int Centre)[5];
        double least = double.PositiveInfinity;
        Place(1, 0);

        Assert.Equal(least + 2 * plant.Flows.Sum(flow => flow.Load), Trial.Run(plant, "auto", "", 200_000).Evaluation.Cost, 1e-6);

        void Place(int i, double cost)
        {
            least = i == 5 ? Math.Min(least, cost) : least;
            for (int code = 0; i < 5 && cost < least && code < 8 * lengths.Sum(); code++)
            {
                (int side, int centre) = placed[i] = (code % 2, code / 2 - 2 * lengths.Sum());
                double added = 0;
                for (int other = 0; other < i; other++)
                {
                    int apart = Math.Abs(placed[other].Centre - centre);
                    bool overlaps = placed[other].Side == side && apart < lengths[i] + lengths[other];
                    added += overlaps ? double.PositiveInfinity : loads[i, other] * apart / 2;
                }

                Place(i + 1, cost + added);
            }
        }
    }

    [Theory, Long]
    [InlineData("l-shaped.json")]
    [InlineData("machine-shop/plant.json")]
    public void In_the_examples_a_vehicle_can_get_from_any_door_to_every_other(string name)
    {
        Problem plant = ProblemFile.Read(Repository.File($"examples/{name}"));
        Routes routes = ((RectangleLayout)Trial.Run(plant, "auto", "", 2_000_000).Layout).RoutesIn(plant)!;

        Assert.All(routes.Doors.Zip(routes.Gates), department => Assert.Equal(
            department.First, department.Second.Where(gate => gate.Piece == routes.Gates[0][0].Piece)
                .Select(gate => gate.Door).Distinct()));
    }

    [Theory, Long]
    [MemberData(nameof(Seeds))]
    public void Any_mix_of_rules_gets_a_feasible_layout_that_repeats(int seed)
    {
        Problem plant = AislePlants.Mixed(seed);

        Layout layout =
            SearchResult.Of(plant, Trial.AssertRepeats(Trial.Task(plant, "auto", evaluations: 220_000)).Outcomes()).Layout;

        Assert.Empty(Evaluator.Evaluate(plant, layout).Violations);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void Even_the_least_budget_ends_with_a_verdict(long evaluations)
    {
        Problem plant = AislePlants.Mixed(1);

        Assert.InRange(
            SearchResult.Of(plant, Trial.Outcomes(Trial.Task(plant, "auto", "", evaluations))).Evaluations, 1, evaluations);
    }

    [Theory, Long]
    [InlineData(1, 70, 1)]
    [InlineData(1000, 78, 0)]
    public void A_running_plant_moves_only_if_that_pays(double moveCost, double cost, int leastMoves)
    {
        Problem plant = Running(moveCost) with { Horizon = 10 };

        SearchResult result =
            SearchResult.Of(plant, Trial.AssertRepeats(Trial.Task(plant, "auto", evaluations: 600_000)).Outcomes());

        Assert.Equal(cost, result.Evaluation.Cost, 1e-6);
        Assert.Equal(78 - cost, result.Figure(RelayoutSavings.Saving), 1e-6);
        Assert.InRange(result.Figure("moves"), leastMoves, 2 * leastMoves);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Departments_that_fill_their_zones_get_aisles_built_round_them(long seed)
    {
        Rectangle[] zones = [new(0, 0, 11, 10), new(12, 0, 5, 9), new(25, 15, 10, 6), new(19, 8, 6, 4)];
        Problem plant = MadePlants.WithAreas(new Site(35, 21), [.. zones.Select(zone => zone.Area), 40], maxAspectRatio: 3);
        plant = plant with
        {
            Travel = new Travel(3),
            Departments = [.. plant.Departments.Select((one, i) => i < zones.Length ? one with { Within = zones[i] } : one)],
        };

        Assert.Equal(zones[3], ((RectangleLayout)Trial.Run(plant, "auto", "", 200_000, seed).Layout).Departments[3].Box, Near);

        static bool Near(Rectangle a, Rectangle b) => a.Difference(b) < 1e-4;
    }

    [Theory, Long]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Departments_too_deep_for_a_row_cap_the_ends_of_a_narrow_hall(long seed)
    {
        Problem plant =
            MadePlants.WithAreas(new Site(100, 8), [100, 90, 45, 50, 40, 55], maxAspectRatio: 3) with { Travel = new Travel(3) };

        var layout = (RectangleLayout)Trial.Run(plant, "auto", "", 2_000_000, seed).Layout;

        Assert.All(layout.Departments.Take(2), placed => Assert.InRange(placed.Height, 5.4, 8.001));
    }

    [Fact]
    public void An_existing_aisle_stays_joined_to_the_new_ones()
    {
        Problem plant = AislePlants.Chain(6) with { Site = new Site(30, 24) { Aisles = [new(0, 0, 30, 2), new(0, 22, 30, 2)] } };

        Routes routes = ((RectangleLayout)Trial.Run(plant, "auto", "", 300_000).Layout).RoutesIn(plant)!;
        var network = new AisleNetwork(routes.Floor, [routes.Gates[0][0].Apron, new(1, 1), new(1, 23)]);

        Assert.All(network.Stops, stop => Assert.True(double.IsFinite(network.Distances([(network.Stops[0], 0)])[stop])));
    }

    [Fact]
    public void A_new_machine_takes_the_one_free_place_at_the_aisle()
    {
        Problem full = Running(1000);
        Problem plant = full with { Current = [.. full.Current.Where(placed => placed.Id != "d4")] };

        SearchResult result = Trial.Run(plant, "auto", "", 100_000);

        Assert.Equal(
            (78, 0, 0), (Math.Round(result.Evaluation.Cost, 6), result.Figure("moves"), result.Figure(RelayoutSavings.Saving)));
    }

    [Fact]
    public void A_plan_follows_its_flows_along_the_aisles_when_moves_are_cheap()
    {
        Problem chain = AislePlants.Chain(4);
        Problem plant = chain with
        {
            Departments = [.. chain.Departments.Select(one => one with { MoveCost = 1 })],
            Flows = [],
            Periods = [new([new("d0", "d1", 10), new("d2", "d3", 10)]), new([new("d0", "d2", 10), new("d1", "d3", 10)])],
        };

        // Partners face each other in both periods, for which two machines change places.
        Assert.Equal(4 * 10 * 6 + 2, Trial.Run(plant, "auto", "", 2_000_000).Evaluation.TotalCost, 1e-6);
    }

    [Fact]
    public void Closeness_and_the_simulation_use_the_routed_distance()
    {
        Problem plant = AislePlants.Chain(2) with { Flows = [new("d0", "d1", Quantity.Uniform(1, 3))] };
        SearchResult rated = Trial.Run(plant with { Closeness = [new("d0", "d1", Rating.OfLetter('A'))] }, "auto", "", 50_000);
        SearchResult wary = Trial.Run(plant, "auto", "lambda=2", 100_000);

        Assert.Equal(2 * 4 * 6, rated.Figure("closeness"), 1e-6);
        Assert.Equal(6 * 2 / Math.Sqrt(12), FlowSimulation.Run(plant, wary.Layout, 100_000, 1).Sd, 0.02);
    }

    [Fact]
    public void Every_other_method_refuses_aisles_and_says_who_can() => Assert.All(
        MethodCatalog.All.Where(method => method.Name != "auto"),
        method => Assert.Matches("travel along aisles.*: auto\\.$", Trial.Refusal(AislePlants.Chain(4), method.Name)));

    [Fact]
    public void Without_travel_existing_aisles_stay_clear_and_a_machine_keeps_its_heading()
    {
        Problem open = MadePlants.Unequal();
        Problem plant = open with
        {
            Site = new Site(14, 11) { Aisles = [new(0, 5, 14, 1)] },
            Departments = [Department.Rigid("d0", 2, 5) with { Turn = false }, .. open.Departments.Skip(1)],
        };

        Placement machine = ((RectangleLayout)Trial.Run(plant, "auto", "", 100_000).Layout).Departments[0];

        Assert.Equal((2, 5), (machine.Width, machine.Height));
    }

    [Fact]
    public void Without_travel_a_rule_that_binds_nobody_costs_nothing()
    {
        Problem plain = MadePlants.Unequal();
        Problem zoned =
            plain with { Departments = [.. plain.Departments.Select(one => one with { Within = plain.Site.Bounds })] };

        Assert.InRange(
            Trial.Run(zoned, "auto", "", 500_000).Evaluation.Cost / Trial.Run(plain, "auto", "", 500_000).Evaluation.Cost,
                0.99, 1.01);
    }

    [Fact, Long]
    public void Without_travel_every_mix_of_rules_is_kept_by_the_sizer_too()
    {
        for (int seed = 0; seed < 25; seed++)
        {
            Problem plant = AislePlants.Mixed(seed) with { Travel = null };

            Assert.All(Trial.Outcomes(Trial.Task(plant, "auto", "", 150_000)), island =>
                Assert.Empty(Evaluator.Evaluate(plant, island.Layout).Violations));
        }
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.5, true)]
    [InlineData(0.1, false)]
    [InlineData(0.25, false)]
    public void Snapping_gives_whole_steps_as_one_would_type_them(double step, bool aisles)
    {
        Problem open = MadePlants.Unequal();
        Problem plant = open with
        {
            Site = new Site(16.03, 12.07) { Obstacles = [new(7.77, 0, 1.01, 2.13)] },
            Departments = [Department.Rigid("d0", 2.5, 4), .. open.Departments.Skip(1)],
            Travel = aisles ? new Travel(1.5) : null,
            Snap = step,
        };

        var layout = (RectangleLayout)Trial.Run(plant, "auto", "", 300_000).Layout;

        Assert.All(
            layout.Departments.SelectMany(placed => new[] { placed.X, placed.Y, placed.Width, placed.Height }),
            length => Assert.Equal((double)(Math.Round((decimal)length / (decimal)step) * (decimal)step), length));
    }

    // The best zigzag, but for two neighbours in a row that have changed places.
    private static Problem Running(double moveCost)
    {
        Problem chain = AislePlants.Chain(10);
        int[] order = [0, 1, 4, 3, 2, 5, 6, 7, 8, 9];
        return chain with
        {
            Departments = [.. chain.Departments.Select(one => one with { MoveCost = moveCost })],
            Current = [.. order.Select((i, place) => new Placement(MadePlants.Id(i), 4 * (place / 2), 6 * (place % 2), 4, 4))],
        };
    }
}
