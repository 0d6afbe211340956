using Akka.Actor;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Configuration;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Layouts;
using LayoutFarm.Search;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>
/// How many runs a second a real coordinator can give out and store. Its workers take no time, but say that a run took
/// 100 ms, so that every run costs a job of its own, as real ones of that length or more do.
/// </summary>
internal static class Ceiling
{
    private const int Workers = 200, Threads = 4, Runs = 40_000;

    public static async Task RunAsync()
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        var settings = new NodeSettings();
        settings.Set("role", "worker", "");
        await using NodeIncarnation node =
            await NodeIncarnation.StartAsync(
                new NodeOptions(settings, TestUser.Secrets), new("simulated", 0), new(NodeAddress.Loopback, 0),
                    new([], _ => { }));
        await cluster.UntilAsync(_ => true);
        node.Cluster.Seek([NodeAddress.Parse(cluster.Seeds, "seed")]);

        IActorRef supervisor = node.FindSupervisor();
        string build = BuildStamp.Of(MethodCatalog.All);
        RunRecord model = Model();
        for (int worker = 0; worker < Workers; worker++)
        {
            node.Actors.ActorOf(
                Props.Create(() => new SimulatedWorker(supervisor, build, Threads, model)), $"simulated-{worker}");
        }

        await cluster.UntilAsync(farm => farm.Workers.Count == Workers);
        await Measure.StudyAsync(cluster.Farm, Scale.Trivial(Runs / 2), "warm-up");
        double before = Measure.ProcessorSeconds(coordinator);
        double seconds = await Measure.StudyAsync(cluster.Farm, Scale.Trivial(Runs), "measured");
        double spent = Measure.ProcessorSeconds(coordinator) - before;
        FarmCounters counters = (await cluster.UntilAsync(_ => true)).Counters;
        Console.WriteLine($"{Workers} workers of {Threads} threads: {Runs / seconds:N0} runs a second, "
            + $"{1000 * spent / Runs:0.00} ms of the coordinator's processor time each; "
            + $"{counters.WorkersLost} workers lost, {counters.RunsRequeued} runs requeued");
    }

    private static RunRecord Model()
    {
        Study study = new Sample("replicates: 100\nmethod: anneal\nbudget: {evaluations: 5000}", departments: 20).Study;
        RunSpec run = study.Run(study.Cells[0], 100);
        var output = RunOutput.Of(run, LocalRing.Run(run.Recipe.Task(run.Seed), 1, null, default));
        return new(run.Key, output.Result, new("simulated", DateTimeOffset.UtcNow, 0.1), LayoutCodec.Encode(output.Layout));
    }
}
