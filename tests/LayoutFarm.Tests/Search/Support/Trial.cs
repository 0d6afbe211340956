using LayoutFarm.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Fronts;
using LayoutFarm.Search.Fronts.Objectives;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Tests.Search.Support;

/// <summary>Runs a method of the catalogue, with settings written as for <c>--set</c> and separated by spaces.</summary>
internal static class Trial
{
    public static Problem Instance(string name) => ProblemFile.Read(Repository.Shared($"instances/{name}"));

    public static MethodSettings Settings(ISearchMethod method, string settings) => MethodSettings.Parse(
        method,
        settings.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split('='))
            .Select(parts => KeyValuePair.Create(parts[0], parts[1])),
        "settings");

    /// <summary>Without a number of evaluations, the method's own budget.</summary>
    public static SearchTask Task(Problem problem, string name, string settings = "", long? evaluations = null, long seed = 1)
    {
        ISearchMethod method = MethodCatalog.Find(name, "method");
        MethodSettings parsed = Settings(method, settings);
        MethodCatalog.RequireSupport(method, problem, parsed, "method");
        Budget budget = evaluations is { } count ? Budget.Evaluations(count) : method.DefaultBudget(problem, parsed);
        return new(problem, method, parsed, budget, seed);
    }

    /// <summary>The same for the front of some objectives, which are separated by commas.</summary>
    public static SearchTask FrontTask(Problem problem, string objectives, string name = "auto", long? evaluations = null)
    {
        ISearchMethod method =
            MethodCatalog.Find(
                name, "method", MethodCatalog.OfFronts(ObjectiveSet.Parse(problem, objectives.Split(','), "--front")));
        MethodCatalog.RequireSupport(method, problem, MethodSettings.Defaults, "method");
        Budget budget =
            evaluations is { } count ? Budget.Evaluations(count) : method.DefaultBudget(problem, MethodSettings.Defaults);
        return new(problem, method, MethodSettings.Defaults, budget, Seed: 1);
    }

    public static FrontResult Front(Problem problem, string objectives, string name = "auto", long? evaluations = null) =>
        FrontResult.Of(new(problem, objectives.Split(','), MethodSettings.Defaults),
            Outcomes(FrontTask(problem, objectives, name, evaluations)));

    public static SearchResult Run(Problem problem, string name, string settings = "", long? evaluations = null, long seed = 1)
    {
        var result = SearchResult.Of(problem, Outcomes(Task(problem, name, settings, evaluations, seed)));
        Assert.Empty(result.Evaluation.Violations);
        return result;
    }

    public static IslandOutcome[] Outcomes(SearchTask task, int threads = 1) =>
        LocalRing.Run(task, threads, afterEpoch: null, CancellationToken.None);

    /// <summary>Requires the same layouts from two threads as from a ring that is restored after every epoch.</summary>
    public static RingSegment AssertRepeats(SearchTask task)
    {
        var ring = new RingSegment(task);
        while (!ring.Finished)
        {
            ring.Advance();
            ring = RingSegment.Restore(task, ring.Epoch, ring.Save());
        }

        Assert.Equal(Outcomes(task, threads: 2).Select(Bytes), ring.Outcomes().Select(Bytes));
        return ring;

        static string Bytes(IslandOutcome outcome) =>
            $"{outcome.Evaluations} "
            + Convert.ToHexString([.. outcome.Finds.Append(outcome.Layout).SelectMany(LayoutCodec.Encode)]);
    }

    /// <summary>A response of the method or a figure of the evaluator.</summary>
    public static double Figure(this SearchResult result, string name) =>
        result.Evaluation.Figures
            .Concat(result.Responses.Select(response => (response.Name, response.Value)))
            .First(figure => figure.Name == name).Value;

    public static string Refusal(Problem problem, string name, string settings = "") =>
        Assert.Throws<InputException>(() => Task(problem, name, settings)).Message;
}
