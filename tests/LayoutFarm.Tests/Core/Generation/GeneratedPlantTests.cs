using LayoutFarm.Checks;
using LayoutFarm.Generation;
using LayoutFarm.Numerics;

namespace LayoutFarm.Tests.Core.Generation;

public sealed class GeneratedPlantTests
{
    private static readonly double[] Shares = [0, 0.001, 0.05, 0.3, GeneratedPlant.MostFree];

    [Theory]
    [InlineData("Open", 150)]
    [InlineData("Floor", 150)]
    [InlineData("Aisles", 40)]
    public void The_hidden_layout_is_feasible_at_every_size_and_free_share(string kind, int largest)
    {
        for (int count = 1; count <= largest; count++)
        {
            foreach ((int index, double free) in Shares.Index())
            {
                (Problem problem, RectangleLayout hidden) = Make(kind, count, free, seed: count * Shares.Length + index);

                Assert.Null(ProblemCheck.FirstFault(problem));
                Assert.Equal(count, problem.Departments.Count);
                Assert.Empty(Evaluator.Evaluate(problem, hidden).Violations);
            }
        }
    }

    [Theory]
    [InlineData("Open")]
    [InlineData("Floor")]
    [InlineData("Aisles")]
    public void The_largest_plant_is_within_the_limits_and_keeps_its_shapes(string kind)
    {
        (Problem problem, RectangleLayout hidden) = Make(kind, GeneratedPlant.MostDepartments(Enum.Parse<PlantKind>(kind)), 0, 1);

        Assert.Null(ProblemCheck.FirstFault(problem));
        Assert.Empty(Evaluator.Evaluate(problem with { Travel = null }, hidden).Violations);
    }

    [Theory]
    [InlineData("Open")]
    [InlineData("Floor")]
    public void The_free_share_is_of_the_floor_clear_of_obstacles(string kind) => Assert.All(Shares, free =>
    {
        Problem problem = Make(kind, 60, free, seed: 3).Problem;

        Assert.Equal(free, 1 - problem.DepartmentArea / problem.Site.FreeArea(), tolerance: 1e-4);
    });

    [Fact]
    public void A_real_floor_has_obstacles_fixed_departments_and_machines()
    {
        Problem problem = Make("Floor", 100, 0.05, seed: 1).Problem;

        Assert.Equal(4, problem.Site.Obstacles.Count);
        Assert.Equal(4, problem.Departments.Count(department => department.Fixed is not null));
        Assert.Equal(20, problem.Departments.Count(department => department.Shape is not null));
    }

    [Fact]
    public void A_department_that_an_obstacle_cuts_off_still_has_a_flow() =>
        Assert.All(Enumerable.Range(1, 100), seed => Assert.Single(Make("Floor", 2, 0, seed).Problem.Flows));

    [Theory]
    [InlineData("Open")]
    [InlineData("Floor")]
    [InlineData("Aisles")]
    public void The_hidden_layout_costs_far_less_than_its_rooms_in_another_order(string kind)
    {
        (Problem problem, RectangleLayout hidden) = Make(kind, 100, 0.05, seed: 2);
        Rectangle[] rooms = hidden.Boxes(problem);
        Rng.For(1, "rooms").Shuffle<Rectangle>(rooms);
        var shuffled = new RectangleLayout(problem.Departments.Zip(rooms, (one, room) => new Placement(one.Id, room)));

        Assert.InRange(Evaluator.Evaluate(problem, hidden).Cost / Evaluator.Evaluate(problem, shuffled).Cost, 0.05, 0.3);
    }

    [Theory]
    [InlineData("Open")]
    [InlineData("Aisles")]
    public void The_order_of_the_departments_does_not_give_the_layout_away(string kind)
    {
        Problem problem = Make(kind, 300, 0.05, seed: 4).Problem;

        // Two places drawn at random lie a third of the list apart.
        Assert.InRange(problem.Legs(flow => flow.Load).Average(leg => Math.Abs(leg.From - leg.To)), 90, 110);
    }

    // Published figures rest on these plants, so a change to them must be meant.
    [Theory]
    [InlineData("Open", 13_036.25)]
    [InlineData("Floor", 12_896.05)]
    [InlineData("Aisles", 16_389.7)]
    public void A_seed_gives_the_same_plant_on_every_platform(string kind, double cost)
    {
        Assert.Equal(cost, HiddenCost(seed: 1), tolerance: 1e-6);
        Assert.NotEqual(cost, HiddenCost(seed: 2), tolerance: 1e-6);

        double HiddenCost(long seed)
        {
            (Problem problem, RectangleLayout hidden) = Make(kind, 30, 0.05, seed);
            return Evaluator.Evaluate(problem, hidden).Cost;
        }
    }

    private static GeneratedPlant Make(string kind, int count, double free, long seed) =>
        GeneratedPlant.Make(Enum.Parse<PlantKind>(kind), count, free, seed);
}
