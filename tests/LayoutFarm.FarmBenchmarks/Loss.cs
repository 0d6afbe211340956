using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>How long work stands still after <c>kill -9</c> of a node. The cases mostly wait, so they run side by side.</summary>
internal static class Loss
{
    public static Task RunAsync() => Task.WhenAll(Task.Run(WorkerAsync), Task.Run(RestartAsync), Task.Run(FailoverAsync));

    private static async Task WorkerAsync()
    {
        using var cluster = new TestCluster { CheckpointEvery = "400ms" };
        cluster.Coordinator();
        cluster.Worker("survivor");
        Tool victim = cluster.Worker("victim");
        await cluster.SubmitAsync(Sample.EndlessRing, workers: 2);
        await cluster.UntilAsync(farm => farm.Counters.Checkpoints > 0);
        await ReportAsync("A worker with part of a ring", victim, () =>
            cluster.UntilAsync(farm => farm.Counters.RunsRequeued > 0 && farm.Studies[0].Rings.Count > 0));
    }

    private static async Task RestartAsync()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        cluster.Worker("worker");
        await cluster.BeginAsync(Sample.Endless, workers: 1);
        await ReportAsync("The coordinator, restarted at once", coordinator, () =>
        {
            cluster.Coordinator();
            return cluster.UntilAsync(farm => farm.Counters.RunsStored > 0);
        });
    }

    private static async Task FailoverAsync()
    {
        using var database = new Postgres();
        using var cluster = new TestCluster(database.Url);
        Tool coordinator = cluster.Coordinator(0);
        await cluster.UntilAsync(_ => true);
        cluster.Coordinator(1);
        cluster.Worker("worker");
        await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == 3);
        await cluster.BeginAsync(Sample.Endless, workers: 1);
        await ReportAsync("The coordinator, with a standby", coordinator, () =>
            cluster.UntilAsync(farm => farm.Counters.RunsStored > 0));
    }

    private static async Task ReportAsync(string lost, Tool node, Func<Task> untilWorkResumes)
    {
        node.Kill();
        Console.WriteLine($"{lost}: work resumed after {await Measure.SecondsAsync(untilWorkResumes):0.0} s");
    }
}
