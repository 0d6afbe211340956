using System.Text.Json.Nodes;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Problems;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>A study at each limit of the manual. It is submitted, its coordinator is killed, and it gives its results.</summary>
internal static class AtTheLimits
{
    private const string Brief = "replicates: 1\nbudget: {evaluations: 2000}\n";

    // A form's own headers count toward a request.
    private const int FormBytes = 1000;

    private static readonly (string Name, Func<Sample> Sample)[] Cases =
    [
        ("256 MB", () => new(Brief) { Plant = Plants.Chain(8).ToJsonString().PadRight(Limits.FileBytes - FormBytes) }),
        ("5,000 departments, 5,000,000 values", () => Of(Plants.Chain(Limits.Departments, 255), "method: anneal")),
        ("2,000 obstacles", () => Of(Plants.Chain(30).WithObstacles(Limits.Obstacles), "")),
        ("1,000 periods", () => Of(Plants.Chain(30).WithPeriods(Limits.Periods), "")),
        ("250,000 grid cells", () => Of(Square(Plants.Chain(100), 500), "method: spiral\nsettings: {cellSize: 1}")),
        ("10,000,000 samples", () => Of(Plants.Chain(30, uncertain: true), $"simulate: {{samples: {Limits.Samples}}}")),
        ("10,000 cells of 12 factors", () => Of(Plants.Chain(8), $"method: island-ga\nfactors: {{{TwelveFactors()}}}")),
    ];

    public static async Task RunAsync()
    {
        foreach ((string name, Func<Sample> sample) in Cases)
        {
            using var cluster = new TestCluster();
            Tool coordinator = cluster.Coordinator();
            string id = await cluster.SubmitAsync(sample(), workers: 0);
            coordinator.Kill();
            coordinator = cluster.Coordinator();
            cluster.Worker("worker", Environment.ProcessorCount);
            StudyStatus ended = null;
            double seconds = await Measure.SecondsAsync(async () =>
            {
                ended = await Measure.UntilAsync(cluster.Farm, id, study => study.State == StudyState.Finished);
                Assert.True((await cluster.Farm.ResultsAsync(id, default)).Complete);
            });
            Assert.Equal(0, ended.Runs.Failed);
            Console.WriteLine($"{name}: {seconds:0} s, {Measure.PeakMegabytes(coordinator):N0} MB, {ended.Runs}");
        }
    }

    private static Sample Of(JsonObject plant, string study) => new(Brief + study) { Plant = plant.ToJsonString() };

    private static JsonObject Square(JsonObject plant, int side)
    {
        plant["site"] = new JsonObject { ["width"] = side, ["height"] = side };
        return plant;
    }

    /// <summary>Four factors of five levels, four of two, and four of one.</summary>
    private static string TwelveFactors()
    {
        string[] names =
        [
            "population", "generations", "stallGenerations", "tournament", "islands", "migrationInterval", "improvementWindow",
            "fillers", "mutationMargin", "maxAspectRatio", "minSide", "horizon",
        ];
        return string.Join(", ", names.Select((name, at) =>
            $"{name}: [{string.Join(',', Enumerable.Range(2, at < 4 ? 5 : at < 8 ? 2 : 1))}]"));
    }
}
