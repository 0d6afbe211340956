using LayoutFarm.Geometry;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Model.Risk;
using LayoutFarm.Search.Transforms.DesignFlows;
using LayoutFarm.Tests.Core.Simulation;

namespace LayoutFarm.Tests.Search.Model.Risk;

public class RiskCostTests
{
    [Theory]
    [InlineData(0, 2, Distance.Rectilinear)]
    [InlineData(1, 0, Distance.Euclidean)]
    [InlineData(12, 3, Distance.Euclidean)]
    [InlineData(150, 20, Distance.Rectilinear)]
    public void The_kernel_agrees_with_a_long_simulation(int flows, int products, Distance distance)
    {
        var random = new Random(flows);
        Problem plant = new()
        {
            Site = new Site(90, 40),
            Distance = distance,
            Departments = [.. Enumerable.Range(0, 18).Select(i => new Department($"{i}", 1))],
            Flows = [.. Enumerable.Range(0, flows).Select(i =>
                new Flow($"{i % 9}", $"{9 + random.Next(9)}", Amount(i)) { UnitCost = 2 })],
            Products = [.. Enumerable.Range(0, products).Select(i =>
                new Product($"p{i}", Amount(i), [.. Enumerable.Range(0, 5).Select(_ => $"{random.Next(18)}")]))],
        };
        var layout = new RectangleLayout(
            plant.Departments.Select(each => new Placement(each.Id, random.Next(89), random.Next(39), 1, 1)));

        CostSample simulated = FlowSimulation.Run(plant, layout, 200_000);

        double mean = Evaluator.Evaluate(plant, layout).Cost;
        Assert.Equal(3 * simulated.Sd, Objective(lambda: 3, cvarWeight: 0) - mean, 0.02 * simulated.Sd);
        Assert.Equal(simulated.Cvar95, Objective(lambda: 0, cvarWeight: 1), 0.15 * simulated.Sd);
        Assert.Equal((mean + simulated.Cvar95) / 2 + simulated.Sd, Objective(lambda: 1, cvarWeight: 0.5), 0.08 * simulated.Sd);

        Quantity Amount(int i) => (i % 3) switch
        {
            0 => Quantity.Triangular(0, 0, random.Next(10, 90)),
            1 => Quantity.Normal(20, random.Next(1, 25)),
            _ => Quantity.Uniform(5, random.Next(6, 60)),
        };

        double Objective(double lambda, double cvarWeight)
        {
            var cost = new RiskCost(plant, PairWeight.OfFlows(plant), lambda, cvarWeight, seed: 1);
            return cost.Unit * cost.Of(Axis(centre => centre.X), Axis(centre => centre.Y));
        }

        float[] Axis(Func<Point, double> along) =>
            [.. layout.Centres(plant).Select(centre => (float)(along(centre) / 90)), .. new float[CentreCost.Padded(18) - 18]];
    }

    [Theory]
    [InlineData(false, 0.5)]
    [InlineData(false, 3)]
    [InlineData(true, 0.5)]
    [InlineData(true, 3)]
    public void Both_searches_price_a_skewed_demand_that_flows_share_as_the_simulation_does(bool lognormal, double ratio)
    {
        Problem plant = RowPlant.Of("abcd") with { Flows = [Share("b", 10), Share("d", 5) with { UnitCost = 2 }] };
        RectangleLayout layout = RowPlant.Layout("abcd");
        float[] x = [0, 0.25f, 0.5f, 0.75f, .. new float[CentreCost.Padded(4) - 4]];
        double cvar95 = FlowSimulation.Run(plant, layout, 400_000).Cvar95;

        Assert.Equal(40 + 40 * ratio, Kernel(lambda: 1, cvarWeight: 0), 1e-3);
        Assert.Equal(cvar95, Kernel(lambda: 0, cvarWeight: 1), 0.03 * cvar95);
        var compiled = new Plant(plant, Prices.Of(plant), new RiskModel(plant, lambda: 1, cvarWeight: 0, seed: 1));
        var measures = Measures.Of(plant, layout);
        Assert.Equal(40 + 40 * ratio, compiled.Objective(measures), 1e-9);
        Assert.Equal(0, compiled.Priced(compiled.Risk.Slopes(measures)).Remainder(measures), 1e-9);

        Flow Share(string to, double mean) =>
            new("a", to, lognormal ? Quantity.Lognormal(mean, ratio * mean) : Quantity.Normal(mean, ratio * mean)) { Draw = "x" };

        double Kernel(double lambda, double cvarWeight)
        {
            var cost = new RiskCost(plant, PairWeight.OfFlows(plant), lambda, cvarWeight, seed: 1);
            return cost.Unit * cost.Of(x, new float[x.Length]);
        }
    }

    [Fact]
    public void Design_flows_are_the_mean_plus_k_sd_and_never_negative()
    {
        Problem plant = RowPlant.Of("ab") with
        {
            Flows = [new("a", "b", Quantity.Normal(10, 2)), new("b", "a", 3)],
            Products = [new("p", Quantity.Normal(1, 4), ["a", "b"])],
        };

        Assert.Equal([13, 3, 7], DesignFlowsMethod.Shifted(plant, 1.5).AllFlows().Select(flow => flow.Load));
        Assert.Equal([8, 3, 0], DesignFlowsMethod.Shifted(plant, -1).AllFlows().Select(flow => flow.Load));
    }
}
