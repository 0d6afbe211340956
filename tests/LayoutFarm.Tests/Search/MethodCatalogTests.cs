using LayoutFarm.Binary;
using LayoutFarm.Cancellation;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search;

public class MethodCatalogTests
{
    private static readonly Dictionary<string, Problem> Problems = new()
    {
        ["unequal"] = MadePlants.Unequal(),
        ["rated"] = MadePlants.Unequal().Rated(),
        ["squares"] = MadePlants.Squares(3, 3, spare: 1).Rated(),
        ["assignment"] = MadePlants.Assignment(9),
        ["running"] = MadePlants.Running(),
        ["standing"] = MadePlants.Running() with { Departments = [.. MadePlants.Running().Departments.SkipLast(1)], Flows = [] },
    };

    // Whichever of these a method has makes its ring larger or its run longer, so that there is more state to save.
    private static readonly string[] Demanding = ["islands=3", "restarts=100000", "population=20", "pool=3", "walkLength=3"];

    public static TheoryData<string> Methods => [.. MethodCatalog.All.Select(method => method.Name)];

    public static TheoryData<string, string> Cases => [.. MethodCatalog.All.SelectMany(method => Problems
        .Where(problem => method.Objection(problem.Value, MethodSettings.Defaults) is null)
        .Select(problem => (method.Name, problem.Key)))];

    [Theory, MemberData(nameof(Cases))]
    public void A_seed_gives_one_result_on_any_number_of_threads(string method, string problem)
    {
        SearchTask task = Task(method, problem, 6000);
        IslandOutcome[] alone = Trial.Outcomes(task);

        Assert.Equal(Encoded(alone), Encoded(Trial.Outcomes(task, threads: 2)));
        Assert.Equal(Encoded(alone), Encoded(Trial.Outcomes(task, threads: 3)));
        Assert.InRange(alone.Sum(island => island.Evaluations), 1, 6000);
        Assert.Equal(
            alone.Any(island => double.IsFinite(island.Objective)),
            SearchResult.Of(task.Problem, alone).Evaluation.Feasible);
    }

    [Theory, MemberData(nameof(Cases))]
    public void A_ring_restored_from_a_checkpoint_goes_on_as_if_it_had_never_stopped(string method, string problem)
    {
        const int Epochs = 2;
        SearchTask task = Task(method, problem, 20_000_000);
        RingSegment steady = new(task), restored = new(task);
        while (steady.Epoch < Epochs && !steady.Finished)
        {
            steady.Advance();
            restored.Advance();
            Assert.Equal(steady.Save(), restored.Save());
            IslandOutcome best = steady.BestOf(steady.Save());
            restored = RingSegment.Restore(task, restored.Epoch, restored.Save());
            Assert.Equal(Encoded([best]), Encoded([steady.Outcomes()[best.Index] with { Evaluations = best.Evaluations }]));
            Assert.Equal(Encoded(steady.Outcomes()), Encoded(restored.Outcomes()));
        }

        Assert.True(steady.Epoch > 1, "The search ended before any checkpoint was used.");
    }

    [Theory]
    [InlineData("island-ga", "unequal", Revisions.IslandGa)]
    [InlineData("island-ga", "standing", Revisions.IslandGaRelayout)]
    [InlineData("anneal", "rated", Revisions.Anneal)]
    public void A_run_has_the_revision_of_the_searches_that_it_uses(string method, string problem, int revision)
    {
        SearchTask task = Task(method, problem, 6000);

        Assert.Equal(revision, task.Method.RevisionOf(task));
        Assert.InRange(revision, 1, task.Method.Revision);
    }

    [Theory, MemberData(nameof(Cases))]
    public void An_epoch_is_abandoned_once_its_thread_is_interrupted(string method, string problem)
    {
        using var stop = new CancellationTokenSource();
        var ring = new RingSegment(Task(method, problem, 20_000_000));

        Assert.Throws<OperationCanceledException>(() => Interruption.Allow(Advance, stop.Token));
        Assert.Equal(0, ring.Epoch);

        RingSegment Advance()
        {
            stop.Cancel();
            ring.Advance();
            return ring;
        }
    }

    [Theory, MemberData(nameof(Methods))]
    public void Different_seeds_give_different_runs(string method)
    {
        // Without a limit on their shapes, auto lines these up as strips, and every seed finds their best order.
        Problem problem = MadePlants.WithAreas(new Site(5, 4), [.. Enumerable.Repeat(1.0, 20)], maxAspectRatio: 4);

        Assert.NotEqual(
            Trial.Run(problem, method, evaluations: 100, seed: 1).Evaluation.Cost,
            Trial.Run(problem, method, evaluations: 100, seed: 2).Evaluation.Cost);
    }

    [Theory, MemberData(nameof(Methods))]
    public void One_two_or_three_departments_solve_with_or_without_flows_and_free_floor(string method)
    {
        foreach ((int count, Site site) in Enumerable.Range(1, 3)
            .SelectMany(count => new[] { (count, new Site(2 * count, 2)), (count, new Site(40, 30)) }))
        {
            Problem problem = MadePlants.WithAreas(site, [.. Enumerable.Repeat(4.0, count)], maxAspectRatio: 2);

            Assert.True(Trial.Run(problem, method, evaluations: 1000).Evaluation.Feasible);
            Assert.Equal(0, Trial.Run(problem with { Flows = [] }, method, evaluations: 1000).Evaluation.Cost);
        }
    }

    [Theory, MemberData(nameof(Methods))]
    public void A_budget_of_one_evaluation_gives_a_layout(string method) =>
        Assert.Equal(1, Trial.Run(MadePlants.WithAreas(new Site(3, 2), [1, 1, 1, 1, 1, 1]), method, evaluations: 1).Evaluations);

    [Theory, MemberData(nameof(Methods))]
    public void Every_default_is_a_value_that_its_setting_accepts(string method)
    {
        IReadOnlyList<Setting> settings = MethodCatalog.Find(method, "").Settings;

        Assert.Distinct(settings.Select(setting => setting.Name));
        Assert.All(settings, setting => Assert.Equal(setting.Default, setting.Normalise(setting.Default)));
    }

    [Fact]
    public void The_manual_names_every_setting_of_the_published_methods()
    {
        string manual = File.ReadAllText(Repository.File("docs/methods.md"));

        Assert.All(
            MethodCatalog.All.Where(method => method.Name is not ("auto" or "anneal")).SelectMany(method => method.Settings),
            setting => Assert.Contains($"`{setting.Name}`", manual));
    }

    [Theory]
    [InlineData("tabu", "unequal", "equal area", "spiral")]
    [InlineData("exchange", "unequal", "equal area", "island-ga")]
    [InlineData("spiral", "assignment", "given locations", "tabu")]
    [InlineData("island-ga", "assignment", "given locations", "exchange")]
    public void A_method_that_cannot_take_a_problem_says_why_and_names_one_that_can(
        string method, string problem, string why, string able)
    {
        string message = Trial.Refusal(Problems[problem], method);

        Assert.Contains(why, message);
        Assert.Contains(able, message);
    }

    [Fact]
    public void A_plan_is_refused_for_given_locations() =>
        Assert.Contains("periods", Trial.Refusal(Problems["assignment"] with { Periods = [new([]), new([])] }, "auto"));

    [Theory]
    [InlineData("island-ga", "crossoverShares=0.5,0.5", "need 7 numbers")]
    [InlineData("island-ga", "weights=1,1", "so 1 here")]
    [InlineData("mcraft", "closenessScale=1,2,3", "six numbers")]
    [InlineData("multiple", "cellSize=2", "lower cellSize")]
    [InlineData("multiple", "cellSize=1e-12", "raise cellSize")]
    [InlineData("band-ga", "sites=3x3,9x1", "enlarge the problem's site to 9 x 3")]
    [InlineData("band-ga", "sites=3x2", "fewer cells")]
    [InlineData("band-ga", "sites=3by2", "30x20")]
    [InlineData("band-ga", "crossoverRate=0 mutationRate=0", "cannot both be 0")]
    [InlineData("exchange", "model=urban", "one closeness chart")]
    [InlineData("tabu", "minTenure=2", "above maxTenure")]
    public void Settings_that_cannot_work_are_refused_before_any_run(string method, string settings, string why) =>
        Assert.Contains(why, Trial.Refusal(MadePlants.Squares(3, 3), method, settings));

    private static SearchTask Task(string method, string problem, long evaluations)
    {
        ISearchMethod found = MethodCatalog.Find(method, "");
        IEnumerable<string> settings = Demanding.Where(entry =>
            found.Settings.Any(setting => entry.StartsWith($"{setting.Name}=", StringComparison.Ordinal))
            && found.Objection(Problems[problem], Trial.Settings(found, entry)) is null);
        return Trial.Task(Problems[problem], method, string.Join(' ', settings), evaluations);
    }

    private static byte[] Encoded(IslandOutcome[] islands) => Bytes.Write(writer =>
    {
        foreach (IslandOutcome island in islands)
        {
            island.Layout.Encode(writer);
            writer.WriteValues<double>(
                [island.Objective, island.Evaluations, .. island.Responses.Select(response => response.Value)]);
        }
    });
}
