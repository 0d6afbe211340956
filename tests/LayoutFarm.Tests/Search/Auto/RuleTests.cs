using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Auto;

public class RuleTests
{
    [Theory, Long]
    [InlineData("clearance")]
    [InlineData("separation")]
    [InlineData("zone")]
    [InlineData("lambda")]
    [InlineData("snap")]
    [InlineData("free re-layout")]
    public void A_rule_that_binds_nothing_changes_the_median_cost_by_at_most_one_per_cent(string rule)
    {
        Problem plain = Planted.Value.Plant;
        Problem ruled = rule switch
        {
            "clearance" => Each(plain, one => one with { Clearance = 0.01 }),
            "separation" => plain with { Apart = [new(plain.Flows[0].From, plain.Flows[0].To, 0.01)] },
            "zone" => Each(plain, one => one with { Within = plain.Site.Bounds }),
            "snap" => plain with { Snap = 0.001 },
            "free re-layout" => plain with { Current = ((RectangleLayout)Plant.Of(plain).Heap()).Departments },
            _ => plain,
        };

        Assert.InRange(Median(ruled, rule == "lambda" ? "lambda=0.001" : "") / Planted.Value.Median, 0.99, 1.01);
    }

    [Theory]
    [InlineData(12, 0.2)]
    [InlineData(30, 0)]
    [InlineData(60, 0.2)]
    [InlineData(150, 0.2)]
    public void Zones_and_gaps_that_bind_are_kept_at_any_size(int count, double free)
    {
        Problem open = Plants.Open(count, free, seed: 1);
        Site site = open.Site;
        Problem plant = open with
        {
            Departments = [.. open.Departments.Select((one, i) => one with
            {
                Within = i < 2 ? new(i * site.Width / 2, 0, site.Width / 2, site.Height) : null,
                Clearance = free > 0 && i % 4 == 0 ? 0.3 : 0,
            })],
            Apart = [new("d2", open.Flows.First(flow => flow.To == "d2").From, site.Height / 3)],
            Near = [new("d5", $"d{count - 1}", free > 0 ? 0.3 : 1), new("d4", $"d{count - 2}", 2)],
        };

        SearchTask task = Trial.Task(plant, "auto", "islands=1", 200_000);

        Assert.Equal(free > 0 ? "boxes" : "dissection", task.Method.RouteOf(task));
        Assert.Empty(SearchResult.Of(plant, Trial.Outcomes(task)).Evaluation.Violations);
    }

    [Theory]
    [InlineData(false, 5.999)]
    [InlineData(true, 5)]
    public void A_machine_goes_as_far_towards_its_flow_as_its_partner_lets_it(bool aisle, double least)
    {
        // The press may be 3 from the furnace, so its centre can go as far as 6.
        var plant = new Problem
        {
            Site = new Site(16, aisle ? 3 : 2),
            Travel = aisle ? new Travel(1) : null,
            Departments = [Fixed("furnace", new(0, 0, 2, 2)), Department.Rigid("press", 2, 2), Fixed("dock", new(14, 0, 2, 2))],
            Flows = [new("press", "dock", 1)],
            Near = [new("press", "furnace", 3)],
        };

        Assert.InRange(Trial.Run(plant, "auto", "", 170_000).Layout.Centres(plant)[1].X, least, 6.001);
    }

    [Fact]
    public void A_tie_on_the_diagonal_is_used_to_its_whole_length()
    {
        // The corner of the box that is furthest along both axes and 5 from the post lies at 5 / √2 along each.
        var plant = new Problem
        {
            Site = new Site(20, 20),
            Departments = [Fixed("post", new(0, 0, 1, 1)), Department.Rigid("box", 1, 1), Fixed("dock", new(19, 19, 1, 1))],
            Flows = [new("box", "dock", 1)],
            Near = [new("box", "post", 5)],
        };

        Assert.Equal(2 * (18 - 5 / Math.Sqrt(2)), Trial.Run(plant, "auto", "", 100_000).Evaluation.Cost, 0.05);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3000)]
    [InlineData(100_000)]
    public void Machines_that_stand_two_deep_are_feasible_on_any_budget(long evaluations)
    {
        double[] lengths = [.. Enumerable.Range(0, 56).Select(i => 1.0 + i * 7 % 19)];
        Problem strip = MadePlants.WithAreas(new Site(lengths.Sum() / 2 / 0.8, 2), lengths) with
        {
            Departments = [.. lengths.Select((length, i) => Department.Rigid(MadePlants.Id(i), length, 1) with { Turn = false })],
        };

        Assert.True(Trial.Run(strip, "auto", "", evaluations).Evaluation.Feasible);
    }

    private static Lazy<(Problem Plant, double Median)> Planted { get; } = new(() =>
    {
        Problem plant = PlantedPlants.Bays(10, 6, free: 0.1).Problem;
        plant = plant with { Flows = [.. plant.Flows.Select(one => one with { Amount = Quantity.Normal(one.Amount.Mean, 1) })] };
        return (plant, Median(plant, ""));
    });

    private static Department Fixed(string id, Rectangle place) => new(id, place.Area) { Fixed = place };

    private static Problem Each(Problem plant, Func<Department, Department> change) =>
        plant with { Departments = [.. plant.Departments.Select(change)] };

    private static double Median(Problem plant, string settings) => Enumerable.Range(1, 3)
        .Select(seed => Trial.Run(plant, "auto", $"islands=1 {settings}", 300_000, seed).Evaluation.Cost).Order().ElementAt(1);
}
