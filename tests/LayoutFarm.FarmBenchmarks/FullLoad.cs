using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>Ten minutes with twice as many search threads as cores. No node may lose sight of another.</summary>
internal static class FullLoad
{
    public static async Task RunAsync()
    {
        using var cluster = new TestCluster();
        cluster.Coordinator();
        cluster.Worker("first", Environment.ProcessorCount);
        cluster.Worker("second", Environment.ProcessorCount);
        await cluster.BeginAsync(Sample.Endless, workers: 2);

        await Task.Delay(TimeSpan.FromMinutes(10));

        FarmStatus farm = await cluster.UntilAsync(_ => true);
        int alarms = cluster.Logs().Split('\n').Count(line => line.Contains("is unreachable") || line.Contains("starts afresh"));
        Console.WriteLine($"{farm.Workers.Sum(worker => worker.Busy)} threads busy, {farm.Counters.RunsStored:N0} runs stored, "
            + $"{alarms} reports of an unreachable node, {farm.Counters.WorkersLost} workers lost");
        Assert.True(alarms == 0 && farm.Counters.WorkersLost == 0, cluster.Logs());
    }
}
