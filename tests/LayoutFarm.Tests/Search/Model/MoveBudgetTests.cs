using LayoutFarm.Generation;
using LayoutFarm.Search;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Model;

public class MoveBudgetTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(12)]
    public void Among_equal_departments_auto_spends_it_as_brute_force_does(double budget)
    {
        Problem grid = MadePlants.Squares(3, 2, seed: 4);
        RectangleLayout[] all = [.. MadePlants.Permutations(6).Select(places =>
            new RectangleLayout(grid.Departments.Zip(places, (one, at) => new Placement(one.Id, at % 3, at / 3, 1, 1))))];
        Problem problem =
            Running(grid, all.MaxBy(layout => Evaluator.Evaluate(grid, layout).Cost), i => 1 + i) with { MoveBudget = budget };

        double least =
            all.Select(layout => Evaluator.Evaluate(problem, layout)).Where(one => one.Feasible).Min(one => one.TotalCost);

        Assert.Equal(least, Trial.Run(problem, "auto", evaluations: 200_000).Evaluation.TotalCost, 1e-5 * least);
    }

    [Theory]
    [InlineData("auto", 12, PlantKind.Floor)]
    [InlineData("auto", 60, PlantKind.Floor)]
    [InlineData("auto", 10, PlantKind.Aisles)]
    [InlineData("island-ga", 8, PlantKind.Open)]
    internal void Every_search_of_a_running_plant_keeps_it_and_still_gains(string method, int count, PlantKind kind)
    {
        GeneratedPlant made = GeneratedPlant.Make(kind, count, free: 0.25, seed: 1);
        Problem shuffled = made.Problem with
        {
            Flows = MadePlants.WithAreas(made.Problem.Site, new double[count]).Flows
            .Take(4 * count).Select(flow => flow with { From = IdOf(flow.From), To = IdOf(flow.To) }).ToArray()
        };
        Problem problem = Running(shuffled, made.Hidden, _ => 1) with { MoveBudget = count / 3 };

        SearchResult result = Trial.Run(problem, method, evaluations: 400_000);

        Assert.InRange(result.Evaluation.MoveCost, 1, count / 3);
        Assert.True(result.Figure(RelayoutSavings.NetSaving) > 0);

        string IdOf(string id) =>
            made.Problem.Departments[int.Parse(id[1..], System.Globalization.CultureInfo.InvariantCulture)].Id;
    }

    [Fact]
    public void The_evaluator_says_by_how_much_it_is_overspent()
    {
        Problem problem = MadePlants.Running() with { MoveBudget = 50 };
        Layout fresh = Trial.Run(problem with { Current = [] }, "auto", evaluations: 5_000).Layout;

        Assert.Equal(
            new("", "moveBudget", "The moves cost 200, which is 150 more than the budget of 50."),
            Assert.Single(Evaluator.Evaluate(problem, fresh).Violations));
    }

    private static Problem Running(Problem plant, RectangleLayout today, Func<int, double> moveCost) => plant with
    {
        Current = today.Departments,
        Horizon = 100,
        Departments = [.. plant.Departments.Select((one, i) => one with { MoveCost = moveCost(i) })],
    };
}
