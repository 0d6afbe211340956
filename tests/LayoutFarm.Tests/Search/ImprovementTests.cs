using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Transforms.Pins;
using LayoutFarm.Tests.Editor.Support;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search;

public class ImprovementTests
{
    private static readonly Dictionary<string, Problem> Kinds = new()
    {
        ["open"] = MadePlants.Unequal(),
        ["full"] = MadePlants.WithAreas(new(8, 6), [12, 6, 10, 8, 12], maxAspectRatio: 6),
        ["real"] = Plants.Real(12, free: 0.2, seed: 1),
        ["large"] = Plants.Open(60, free: 0.2, seed: 1),
        ["running"] = MadePlants.Running(),
        ["rated"] = MadePlants.Unequal().Rated(),
        ["squares"] = MadePlants.Squares(3, 3),
        ["rounded"] = MadePlants.Unequal() with { Site = new(14, 10), Snap = 0.1 },
        ["apart"] = MadePlants.Unequal() with { Site = new(16, 12), Apart = [new("d0", "d1", 3)] },
        ["aisles"] = Shop.Plant,
        ["running with aisles"] = Shop.Plant with { Current = Shop.Layout.Departments },
    };

    public static TheoryData<string> Names => [.. Kinds.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_feasible_layout_gets_no_worse_on_any_budget_and_keeps_its_pins(string kind)
    {
        Problem plant = Kinds[kind];
        var start = (RectangleLayout)Trial.Run(plant, "auto", evaluations: 100_000).Layout;
        var compiled = new Plant(plant, WeightedObjective.For(Trial.Task(plant, "auto")).Prices);
        (int, long)[] trials = [(0, 1), (0, 20_000), (2, 20_000), (plant.Departments.Count, 100)];
        foreach ((int pins, long evaluations) in trials)
        {
            Placement[] pinned = [.. start.Departments.TakeLast(pins)];

            SearchResult result = Improve(plant, start, evaluations, [.. pinned.Select(placed => new Pin(placed.Id))]);

            Assert.Empty(result.Evaluation.Violations);
            Assert.True(compiled.Objective(result.Layout) <= compiled.Objective(start));
            Assert.True(plant.Closeness.Count > 0 || result.Evaluation.TotalCost <= Evaluator.Evaluate(plant, start).TotalCost);
            Assert.Subset(((RectangleLayout)result.Layout).Departments.ToHashSet(), pinned.ToHashSet());
        }
    }

    [Fact]
    public void The_rest_go_where_the_pins_want_them()
    {
        Problem line = MadePlants.Squares(5, 1) with
        {
            Flows = [.. Enumerable.Range(0, 4).Select(i => new Flow(MadePlants.Id(i), MadePlants.Id(i + 1), 1 + i))],
        };
        int[] places = [2, 0, 4, 1, 3];
        double best = MadePlants.Permutations(5).Where(order => order[0] == 2)
            .Min(order => Enumerable.Range(0, 4).Sum(i => (1 + i) * Math.Abs(order[i] - order[i + 1])));

        SearchResult result = Improve(
            line, new(places.Select((x, i) => new Placement(MadePlants.Id(i), x, 0, 1, 1))), 200_000, new Pin("d0"));

        Assert.Equal(best, result.Evaluation.Cost, 1e-4);
    }

    [Theory, Long]
    [InlineData(true, 5_100_000, 680_000)]
    [InlineData(false, 1_500_000, 30_000)]
    public void A_short_search_mends_an_overlap_in_a_good_layout_and_mostly_beats_a_fresh_one(bool aisles, long ample, long brief)
    {
        Problem plant = aisles ? ProblemFile.Read(Repository.File("examples/l-shaped.json")) : Plants.Real(30, 0.1, seed: 2);
        var good = (RectangleLayout)Trial.Run(plant, "auto", evaluations: ample).Layout;
        Placement[] movable = [.. good.Departments.Where((placed, i) => plant.Departments[i].Fixed is null && placed.X > 0)];
        int wins = 0;
        foreach ((int seed, Placement shoved) in movable.Take(7).Index())
        {
            var start = new RectangleLayout(
                good.Departments.Select(placed => placed == shoved ? placed with { X = placed.X - placed.Width / 3 } : placed));
            SearchTask afresh = Trial.Task(plant, "auto", evaluations: brief, seed: seed);
            Evaluation fresh = SearchResult.Of(plant, Trial.Outcomes(afresh)).Evaluation;

            Evaluation mended = Improve(plant, start, brief).Evaluation;

            wins += mended.Feasible && (!fresh.Feasible || mended.Cost < fresh.Cost) ? 1 : 0;
        }

        Assert.InRange(wins, 5, 7);
    }

    [Fact]
    public void A_heap_of_machines_becomes_the_long_row_that_they_must_be()
    {
        Department[] machines = [.. Enumerable.Range(0, 60).Select(i => Department.Rigid(MadePlants.Id(i), 1 + i % 7, 1))];
        Problem row = MadePlants.WithAreas(new(machines.Sum(one => one.Area), 1), new double[60]) with { Departments = machines };
        var heap = new RectangleLayout(machines.Select(one => new Placement(one.Id, 0, 0, one.Area, 1)));

        Assert.Empty(Improve(row, heap, 20_000).Evaluation.Violations);
    }

    [Theory, Long]
    [InlineData("open")]
    [InlineData("aisles")]
    public void A_search_from_a_layout_repeats_exactly(string kind)
    {
        var start = (RectangleLayout)Trial.Run(Kinds[kind], "auto", evaluations: 20_000).Layout;
        Trial.AssertRepeats(Trial.Task(PinnedProblem.Of(Kinds[kind], start, []), "auto", evaluations: 300_000));
    }

    [Fact]
    public void A_pinned_machine_keeps_its_doors_as_they_lie_and_another_department_if_it_is_to()
    {
        Dictionary<string, IReadOnlyList<Door>> doors = new()
        {
            ["press"] = [new(23, 8, DoorUse.In), new(23, 4, DoorUse.Out)],
            ["paint"] = [new(30.13, 16)],
        };
        var start = new RectangleLayout(
            Shop.Layout.Departments.Select(one => one.Id == "press" ? new("press", 23, 3, 4, 6) : one))
        {
            Doors = doors,
        };

        SearchResult result = Improve(Shop.Plant, start, 200_000, new Pin("press"), new Pin("paint", KeepsDoors: true));

        Assert.True(result.Evaluation.Cost < Evaluator.Evaluate(Shop.Plant, start).Cost);
        Assert.All(doors, own => Assert.Equal(own.Value, ((RectangleLayout)result.Layout).Doors[own.Key]));
    }

    [Fact]
    public void Pins_that_break_a_rule_and_searches_that_cannot_start_from_a_layout_are_refused()
    {
        var heap = new RectangleLayout(Shop.Layout.Departments.Select(one => one.Id == "weld" ? one with { X = 10 } : one));
        Problem pinned = PinnedProblem.Of(Shop.Open, heap, [new("weld")]);

        Assert.Equal(
            "The pinned departments cannot stay as they are: \"Steel store\" overlaps \"Welding\" by 2 x 6.",
            Assert.Throws<InputException>(() => PinnedProblem.Of(Shop.Open, heap, [new("weld"), new("store")])).Message);
        Assert.All(MethodCatalog.All.Skip(1), method =>
            Assert.Contains("a layout to start from", Trial.Refusal(pinned, method.Name)));
    }

    private static SearchResult Improve(Problem plant, RectangleLayout start, long evaluations, params Pin[] pins)
    {
        SearchTask task = Trial.Task(PinnedProblem.Of(plant, start, pins), "auto", evaluations: evaluations, seed: 2);
        return new Improvement(plant, start, task).Conclude(SearchResult.Of(task.Problem, Trial.Outcomes(task)));
    }
}
