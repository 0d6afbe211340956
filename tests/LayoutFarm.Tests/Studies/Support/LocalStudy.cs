using System.Text;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Tests.Studies.Support;

/// <summary>Plays a study's rounds in a plain loop, with real searches or with made-up costs.</summary>
internal sealed class LocalStudy : Dictionary<RunKey, RunOutput>, IStoredRuns
{
    public const string Plant = """
        {"name": "Works", "site": {"width": 6, "height": 5},
         "departments": [{"id": "a", "area": 6}, {"id": "b", "area": 4}, {"id": "c", "area": 8}, {"id": "d", "area": 3},
                         {"id": "e", "area": 5, "maxAspectRatio": 4}],
         "flows": [{"from": "a", "to": "b", "amount": 9}, {"from": "b", "to": "c", "amount": 5},
                   {"from": "c", "to": "d", "amount": 7}, {"from": "d", "to": "e", "amount": 2},
                   {"from": "e", "to": "a", "amount": 4}]}
        """;

    /// <summary>Reads a study in which plant.json is the plant above, and other.json and third.json are like it.</summary>
    public static Study Read(string yaml, string plant = Plant) => StudyFile.Read(new StudyBundle(
        "study.yaml", Encoding.UTF8.GetBytes(yaml),
        new Dictionary<string, byte[]>
        {
            ["plant.json"] = Encoding.UTF8.GetBytes(plant),
            ["other.json"] = Encoding.UTF8.GetBytes(plant.Replace("\"amount\": 9", "\"amount\": 900")),
            ["third.json"] = Encoding.UTF8.GetBytes(plant.Replace("\"amount\": 5", "\"amount\": 50")),
            ["best.csv"] = "instance,n,best known\nplant,5,80\nother,5,50\n"u8.ToArray(),
        }));

    public static StudyResults Run(Study study) => Play(study, (_, run) =>
        RunOutput.Of(run, LocalRing.Run(run.Task, threads: 1, afterEpoch: null, CancellationToken.None)));

    /// <summary>An infinite cost makes an infeasible run, and NaN a failed one.</summary>
    public static StudyResults Run(Study study, Func<Cell, RunSpec, double> cost) =>
        Play(study, (cell, run) => new(cost(cell, run) switch
        {
            double.NaN => RunResult.Failed("The disk is full."),
            double.PositiveInfinity => new(RunStatus.Infeasible, 1, [], [], "e is too narrow."),
            var value => new(RunStatus.Feasible, 1, [new(Response.Cost, value)], [], null),
        }, null));

    public RunResult Result(RunKey run) => this[run].Result;

    public RunTiming Timing(RunKey run) => new("test", DateTimeOffset.UnixEpoch, 0.5);

    public Layout? Layout(RunKey run) => this[run].Layout;

    public static StudyResults Play(Study study, Func<Cell, RunSpec, RunOutput> execute)
    {
        LocalStudy stored = [];
        List<Round> rounds = [];
        List<RunRow> rows = [];
        while (study.Schedule.Next(study, rounds, stored) is { } round)
        {
            rounds.Add(round);
            foreach ((Cell cell, int replicate) in round.Runs())
            {
                RunSpec run = study.Run(cell, replicate);
                RunOutput output = stored[run.Key] = stored.GetValueOrDefault(run.Key) ?? execute(cell, run);
                rows.Add(new(cell, replicate, run.Seed, output.Result, stored.Timing(run.Key)));
            }
        }

        RunRow[] ordered = FrontScores.AddTo(study, [.. rows.OrderBy(row => (row.Cell.Index, row.Replicate))]);
        BestRun[] best = [.. ordered.Where(row => LayoutOf(row) is not null)
            .GroupBy(row => row.Cell.Index, (_, runs) => runs.MinBy(row => row.Score(study.Analysis)))
            .Select(row => new BestRun(row, LayoutOf(row)) { Front = stored[new(row.Cell.Recipe.Key, row.Seed)].Front })];
        return new(study, ordered, best, Complete: true) { Rounds = rounds };

        Layout? LayoutOf(RunRow row) => stored.Layout(new(row.Cell.Recipe.Key, row.Seed));
    }
}
