using LayoutFarm.Formats.Layouts;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Islands;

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

        FrontResult front = Search(Task(problem, objectives), threads: 1);

        Assert.Equal(exact.Select(Text).Order(), front.Members.Select(member => Text(member.Values)).Order());
        Assert.All(front.Members, member => Assert.True(Evaluator.Evaluate(problem, member.Layout).Feasible));
        Assert.True(count < 8 || objectives.Count(',') > 1 || HasHollow([.. exact.OrderBy(values => values[0])]));
    }

    [Theory]
    [InlineData("cost,closeness")]
    [InlineData("cost,closeness,closeness.noise")]
    public void It_is_the_same_on_any_threads_and_after_a_checkpoint_at_every_epoch(string objectives)
    {
        SearchTask task = Task(Plant(5, 4, 20, seed: 1), objectives) with { Budget = Budget.Evaluations(900_000) };
        var ring = new RingSegment(task);
        while (!ring.Finished)
        {
            ring.Advance();
            ring = RingSegment.Restore(task, ring.Epoch, ring.Save());
        }

        string[] once = Files(Search(task, threads: 1));

        Assert.InRange(ring.Epoch, 3, 100);
        Assert.InRange(once.Length, 20, FrontIsland.MostMembers);
        Assert.Equal(once, Files(Search(task, threads: 2)));
        Assert.Equal(once, Files(FrontResult.Of((FrontMethod)task.Method, task, ring.Outcomes())));

        string[] Files(FrontResult front) =>
            [.. front.Members.Select(member => new LayoutRecord(task.Problem, member.Layout).ToText())];
    }

    [Theory]
    [InlineData("cost", "two or three different")]
    [InlineData("cost,Cost", "two or three different")]
    [InlineData("cost,closenes", "Did you mean \"closeness\"?")]
    public void Objectives_that_make_no_front_are_refused(string objectives, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Task(Plant(3, 2, 6, 1), objectives)).Message);

    private static string Text(double[] values) => string.Join(' ', values.Select(value => Math.Round(value, 6) + 0.0));

    private static bool HasHollow(double[][] front) => front.Skip(2).Index().Any(last =>
        (front[last.Index], front[last.Index + 1], last.Item) is var (a, b, c)
        && (b[1] - a[1]) * (c[0] - a[0]) > (c[1] - a[1]) * (b[0] - a[0]));

    private static SearchTask Task(Problem problem, string objectives)
    {
        var method = FrontMethod.For(problem, objectives, "--front");
        return new(problem, method, MethodSettings.Defaults, method.DefaultBudget(problem, MethodSettings.Defaults), Seed: 1);
    }

    private static FrontResult Search(SearchTask task, int threads) =>
        FrontResult.Of((FrontMethod)task.Method, task, LocalRing.Run(task, threads, null, CancellationToken.None));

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
