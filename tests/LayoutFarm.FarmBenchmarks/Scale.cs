using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>100,000 trivial runs on SQLite: the pace of storing, the coordinator's memory, and its recovery.</summary>
internal static class Scale
{
    private const int Runs = 100_000;
    private const string Id = "scale";

    public static Sample Trivial(int runs) =>
        new($"replicates: {runs}\nmethod: anneal\nbudget: {{evaluations: 2}}\nsimulate: {{samples: 0}}");

    public static async Task RunAsync()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator(), worker = cluster.Worker("worker", Environment.ProcessorCount);
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);

        double seconds = await Measure.StudyAsync(cluster.Farm, Trivial(Runs), Id);
        Console.WriteLine($"Stored {Runs / seconds:N0} runs a second; peak memory {Measure.PeakMegabytes(coordinator):0} MB");

        seconds = await Measure.SecondsAsync(() => cluster.Farm.ResultsAsync(Id, default));
        Console.WriteLine($"Wrote the results in {seconds:0.0} s; peak memory {Measure.PeakMegabytes(coordinator):0} MB");

        // With one run to go and no worker, the study is still running when the coordinator dies.
        worker.Kill();
        await cluster.Farm.SubmitAsync(Trivial(Runs + 1).Bundle, Id, default);
        coordinator.Kill();
        seconds = await Measure.SecondsAsync(() =>
        {
            coordinator = cluster.Coordinator();
            return cluster.UntilAsync(farm => farm.Studies is [{ Round: not null, Runs.Reused: Runs }]);
        });
        Console.WriteLine($"Recovered in {seconds:0.0} s from the start; peak memory {Measure.PeakMegabytes(coordinator):0} MB");
    }
}
