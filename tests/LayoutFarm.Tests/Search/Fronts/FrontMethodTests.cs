using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Islands;
using LayoutFarm.Search.Model.Objectives;
using LayoutFarm.Search.Pareto;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Fronts;

public class FrontMethodTests
{
    [Theory]
    [InlineData(4, 2, 8, "cost,closeness", 1)]
    [InlineData(4, 2, 8, "closeness,cost", 2)]
    [InlineData(3, 2, 5, "cost,closeness", 3)]
    [InlineData(7, 1, 7, "cost,closeness.noise", 4)]
    [InlineData(4, 2, 8, "cost,closeness,closeness.noise", 5)]
    [InlineData(2, 1, 2, "cost,closeness", 6)]
    public void The_front_is_that_of_brute_force(int columns, int rows, int count, string objectives, int seed)
    {
        Problem problem = Plant(columns, rows, count, seed);
        List<double[]> exact = [];
        foreach (double[] values in Orders(columns * rows, count).Select(places => Measure(problem, objectives, places, columns))
            .OrderBy(values => values.Sum()))
        {
            exact.AddRange(exact.Exists(other => other.Zip(values).All(pair => pair.First <= pair.Second)) ? [] : [values]);
        }

        FrontResult front = Trial.Front(problem, objectives);

        Assert.Equal(exact.Select(Text).Order(), front.Members.Select(member => Text(member.Values)).Order());
        Assert.All(front.Members, member => Assert.True(Evaluator.Evaluate(problem, member.Layout).Feasible));
        Assert.True(count < 8 || objectives.Count(',') > 1 || HasHollow([.. exact.OrderBy(values => values[0])]));
    }

    [Theory]
    [InlineData("cost,moveCost")]
    [InlineData("sd,cost")]
    [InlineData("cvar95,moveCost,closeness")]
    public void With_moves_and_risk_too_the_front_of_equal_departments_is_that_of_brute_force(string objectives)
    {
        Problem grid = Plant(3, 2, 6, seed: 7);
        RectangleLayout[] all = [.. Orders(6, 6).Select(places =>
            new RectangleLayout(grid.Departments.Zip(places, (one, at) => new Placement(one.Id, at % 3, at / 3, 1, 1))))];
        Problem problem = Uncertain(grid) with
        {
            Current = objectives.Contains("move") ? all[100].Departments : [],
            Departments = [.. grid.Departments.Select((one, i) => one with { MoveCost = 3 + i * i })],
        };
        var set = new ObjectiveSet(problem, objectives.Split(','), MethodSettings.Defaults);
        double[][] points =
            [.. all.Select(layout => set.Measure(Measures.Of(problem, layout)).Select(value => Math.Round(value, 6)).ToArray())];

        FrontResult front = Trial.Front(problem, objectives, evaluations: 300_000);

        IEnumerable<double[]> exact = points.Where(point =>
            !points.Any(other => !other.SequenceEqual(point) && other.Zip(point).All(pair => pair.First <= pair.Second)));
        Assert.Equal(exact.Select(Text).Distinct().Order(), front.Members.Select(member => Text(member.Values)).Order());
        Assert.InRange(front.Members.Count, 3, 100);
    }

    [Fact]
    public void The_objectives_are_the_figures_of_the_evaluator_and_of_the_simulation()
    {
        Problem problem = ProblemFile.Read(Repository.File("examples/expansion/plant.yaml"));
        Layout layout = Trial.Run(problem with { Current = [] }, "auto", evaluations: 20_000).Layout;
        Evaluation evaluation = Evaluator.Evaluate(problem, layout);
        CostSample sample = FlowSimulation.Run(problem, layout, 400_000, seed: 1);

        double[] values = new ObjectiveSet(problem, ["cost", "moveCost", "sd", "cvar95"], MethodSettings.Defaults)
            .Measure(Measures.Of(problem, layout));

        Assert.Equal(evaluation.Cost, values[0], 1e-6);
        Assert.Equal(evaluation.MoveCost, values[1], 1e-6);
        Assert.Equal(sample.Sd, values[2], 0.005 * sample.Sd);
        Assert.Equal(sample.Cvar95, values[3], 0.05 * sample.Sd);
    }

    [Theory]
    [InlineData("grid", "cost,closeness", "auto", 900_000)]
    [InlineData("grid", "cost,closeness,closeness.noise", "auto", 900_000)]
    [InlineData("grid", "cost,closeness", "nsga-ii", 50_000)]
    [InlineData("locations", "cost,sd", "auto", 500_000)]
    [InlineData("open", "cost,closeness,cvar95", "auto", 900_000)]
    [InlineData("open", "closeness,cost", "sweep", 500_000)]
    [InlineData("running", "moveCost,cost", "auto", 900_000)]
    [InlineData("running", "cost,moveCost", "nsga-ii", 150_000)]
    [InlineData("round", "cost,closeness", "auto", 500_000)]
    [InlineData("aisles", "cost,closeness", "auto", 900_000)]
    [InlineData("plan", "cost,moveCost", "auto", 900_000)]
    public void On_any_floor_it_is_feasible_and_the_same_on_any_threads_and_after_a_checkpoint_at_every_epoch(
        string floor, string objectives, string method, long evaluations)
    {
        Problem open = MadePlants.Unequal().Rated(), roomy = open with { Site = new(16, 12) };
        Problem problem = floor switch
        {
            "grid" => Plant(5, 4, 20, seed: 1),
            "locations" => Uncertain(MadePlants.Assignment(10)),
            "open" => Uncertain(open),
            "running" => MadePlants.Running(),
            "round" => roomy with { Snap = 0.5 },
            "aisles" => roomy with { Travel = new(1) },
            _ => MadePlants.Running() with
            {
                Periods = [new(open.Flows.Where(flow => flow.From is "d0" && flow.To is "d3").ToArray()), new([])],
            },
        };

        RingSegment ring = Trial.AssertRepeats(Trial.FrontTask(problem, objectives, method, evaluations));

        FrontResult front = FrontResult.Of(new(problem, objectives.Split(','), MethodSettings.Defaults), ring.Outcomes());
        Assert.InRange(ring.Epoch, 2, 100);
        Assert.InRange(front.Members.Count, 3, Front.MostMembers);
        Assert.All(ring.Outcomes().SelectMany(island => island.Finds), layout =>
            Assert.True(Evaluator.Evaluate(problem, layout).Feasible));
        Assert.All(front.Members, one =>
            Assert.Single(front.Members, other => other.Values.Zip(one.Values).All(pair => pair.First <= pair.Second)));
        Assert.True(floor is not "round" || front.Members.SelectMany(one => ((RectangleLayout)one.Layout).Departments)
            .All(placed => placed.X % 0.5 == 0 && placed.Height % 0.5 == 0));
    }

    [Fact]
    public void Nsga_finds_the_front_of_a_small_grid()
    {
        Problem problem = Plant(3, 2, 6, seed: 3);

        Assert.Equal(Points("auto"), Points("nsga-ii"));

        IEnumerable<string> Points(string method) =>
            Trial.Front(problem, "cost,closeness", method, 20_000).Members.Select(member => Text(member.Values));
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("sweep")]
    [InlineData("nsga-ii")]
    public void The_smallest_budget_ends_and_a_floor_without_a_layout_has_no_front(string method)
    {
        Problem problem = MadePlants.Unequal().Rated();
        Problem squares = MadePlants.WithAreas(new(3, 3), [4, 4.5], maxAspectRatio: 1).Rated() with
        {
            Closeness = [new("d0", "d1", Rating.OfLetter('X'))],
        };

        Assert.Equal(1, Trial.Front(problem, "cost,closeness", method, evaluations: 1).Evaluations);
        Assert.Empty(Trial.Front(squares, "cost,closeness", method, evaluations: 20_000).Members);
    }

    [Theory]
    [InlineData("cost", "two or three different")]
    [InlineData("cost,Cost", "two or three different")]
    [InlineData("cost,closenes", "Did you mean \"closeness\"?")]
    [InlineData("cost,moveCost", "no current layout or periods")]
    [InlineData("sd,cost", "nothing in it is uncertain")]
    public void Objectives_that_make_no_front_are_refused(string objectives, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Trial.FrontTask(Plant(3, 2, 6, 1), objectives)).Message);

    private static string Text(double[] values) => string.Join(' ', values.Select(value => Math.Round(value, 6) + 0.0));

    private static bool HasHollow(double[][] front) => front.Skip(2).Index().Any(last =>
        (front[last.Index], front[last.Index + 1], last.Item) is var (a, b, c)
        && (b[1] - a[1]) * (c[0] - a[0]) > (c[1] - a[1]) * (b[0] - a[0]));

    private static Problem Uncertain(Problem problem) => problem with
    {
        Flows = [.. problem.Flows.Select((flow, i) =>
            flow with { Amount = i % 3 == 0 ? Quantity.Uniform(0, 2 * flow.Amount.Mean) : flow.Amount })],
    };

    private static IEnumerable<int[]> Orders(int places, int count) => count == 0
        ? [[]]
        : Orders(places, count - 1)
            .SelectMany(start => Enumerable.Range(0, places).Except(start), (start, last) => (int[])[.. start, last]);

    private static double[] Measure(Problem problem, string objectives, int[] places, int columns)
    {
        return [.. objectives.Split(',').Select(name => name == "cost"
            ? problem.Flows.Sum(flow => flow.Amount.Mean * Distance(flow.From, flow.To))
            : problem.Closeness.Where(wish => wish.Chart is null == (name == "closeness"))
                .Sum(wish => 2 * wish.Rating.On([4, 3, 2, 1, 0, -1]) * Distance(wish.A, wish.B)))];

        int Distance(string a, string b) => (places[a[0] - 'a'], places[b[0] - 'a']) is var (k, l)
            ? Math.Abs(k % columns - l % columns) + Math.Abs(k / columns - l / columns)
            : 0;
    }

    private static Problem Plant(int columns, int rows, int count, int seed)
    {
        var random = new Random(seed);
        char[] ids = [.. Enumerable.Range('a', count).Select(letter => (char)letter)];
        (char A, char B)[] pairs = [.. ids.SelectMany(a => ids.Where(b => b > a), (a, b) => (a, b))];
        return ProblemFile.Parse("plant.json", System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(new
        {
            site = new { width = columns, height = rows },
            departments = ids.Select(id => new { id, area = 1, maxAspectRatio = 1 }),
            flows = pairs.Select(pair => new { from = pair.A, to = pair.B, amount = random.Next(1, 200) / 8.0 }),
            closeness = new[] { null, "noise" }.SelectMany(
                _ => pairs, (chart, pair) => new { a = pair.A, b = pair.B, rating = "AEIOUX"[random.Next(6)], chart }),
        }));
    }
}
