using System.Globalization;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Results;

/// <summary>The tables of the runs: what each found and how, which repeats, and where and when, which does not.</summary>
internal static class RunFiles
{
    public const string Replicate = "replicate";
    public const string Feasible = "feasible";
    public const string Status = "status";

    public static byte[] Runs(StudyResults results)
    {
        string[] factors = Factors(results);
        string[] responses = [.. results.Runs.SelectMany(run => run.Result.Responses)
            .Select(response => response.Name).Prepend(Response.Cost).Distinct()];

        // A setting and a response may share a name, as restarts do.
        IEnumerable<string> columns = responses.Select(name => factors.Contains(name) ? $"{name}Result" : name);
        string[] header = [.. factors, Replicate, "seed", Feasible, .. columns, ResponseNames.Evaluations, Status];
        return Csv.Of(header, results.Runs.Select(run => (object?[])
        [
            .. run.Cell.Levels, run.Replicate, run.Seed, run.Result.Status == RunStatus.Feasible,
            .. responses.Select(name => run.Result[name]),
            run.Result.Evaluations, StatusOf(run.Result),
        ]));
    }

    public static byte[] Timings(StudyResults results) =>
        Csv.Of([.. Factors(results), Replicate, "node", "started", "seconds"], results.Runs.Select(run => (object?[])
        [
            .. run.Cell.Levels, run.Replicate, run.Timing.Node,
            run.Timing.Started.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
            Math.Round(run.Timing.Seconds, 6),
        ]));

    /// <summary>A row for each point of each island's trace. What a method does not have is left empty.</summary>
    public static byte[] Traces(StudyResults results) => Csv.Of(
        [.. Factors(results), Replicate, "island", ResponseNames.Evaluations, "best", "mean", "diversity", "immigrants"],
        from run in results.Runs
        from island in run.Result.Traces.Index()
        from point in island.Item.Index()
        let census = point.Item.Census
        let before = point.Index > 0 ? island.Item[point.Index - 1].Census?.Immigrants : null
        select (object?[])
        [
            .. run.Cell.Levels, run.Replicate, island.Index + 1, point.Item.Evaluations, point.Item.Objective,
            census?.Mean, census?.Diversity, census?.Immigrants - (before ?? 0),
        ]);

    /// <summary>A row for each member of each run's front; null for a study without objectives.</summary>
    public static byte[]? Fronts(StudyResults results) => results.Study.Cells[0].Recipe.Objectives is [_, ..] objectives
        ? Csv.Of(
            [.. Factors(results), Replicate, "member", .. objectives],
            results.Runs.SelectMany(run => run.Result.Front.Select((values, member) => (object?[])
                [.. run.Cell.Levels, run.Replicate, member + 1, .. values])))
        : null;

    private static string StatusOf(RunResult result) =>
        result is { Status: RunStatus.Feasible, Cause: not null } ? "cut-off" : Keyword.Of(result.Status);

    private static string[] Factors(StudyResults results) => [.. results.Study.Factors.Select(factor => factor.Name)];
}
