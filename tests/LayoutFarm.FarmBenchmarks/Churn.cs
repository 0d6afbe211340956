using System.Diagnostics;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>Thirty worker processes join at once, and every 20 s a third of them are killed and replaced.</summary>
internal static class Churn
{
    private const int Workers = 30, Waves = 3;

    // The others dial out. Members all connect to each other, and thirty that come and go need more than two cores for that.
    private const int OneMemberIn = 6;

    private static readonly TimeSpan Between = TimeSpan.FromSeconds(20);

    public static async Task RunAsync()
    {
        var sample = new Sample("replicates: 300\nmethod: anneal\nbudget: {evaluations: 600000}", departments: 20);
        using var cluster = new TestCluster();
        cluster.Coordinator();
        await cluster.UntilAsync(_ => true);
        int hired = 0;
        List<Tool> workers = [.. Enumerable.Range(0, Workers).Select(_ => Hire())];
        double joining = await Measure.SecondsAsync(() => cluster.UntilAsync(farm => farm.Workers.Count == Workers));

        var clock = Stopwatch.StartNew();
        var random = new Random(1);
        string id = (await cluster.Farm.SubmitAsync(sample.Bundle, "churn", default)).Id;
        int waves = 0;
        while ((await cluster.UntilAsync(_ => true)).Studies[0].State == StudyState.Running)
        {
            await Task.Delay(500);
            if (clock.Elapsed > Between * (waves + 1))
            {
                waves++;
                foreach (int slot in Enumerable.Range(0, Workers).OrderBy(_ => random.Next()).Take(Workers / 3))
                {
                    workers[slot].Signal("KILL");
                    workers[slot] = Hire();
                }
            }
        }

        double seconds = clock.Elapsed.TotalSeconds;
        workers.ForEach(worker => worker.Signal("KILL"));
        FarmStatus ended = await cluster.AssertEndsAsLocalAsync(sample, id);
        Assert.True(waves >= Waves, $"The study ended after {waves} waves. It needs more runs on this machine.");
        Console.WriteLine($"{Workers} joined in {joining:0} s. The study took {seconds:0} s, in which {hired - Workers} "
            + $"were killed and {ended.Counters.RunsRequeued} runs requeued. It gave the bytes of a local run.");

        Tool Hire() => Measure.Modestly(cluster.Worker($"worker-{++hired}", 1, hired % OneMemberIn == 0 ? [] : ["--dial-out"]));
    }
}
