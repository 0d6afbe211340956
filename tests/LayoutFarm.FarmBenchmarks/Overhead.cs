using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Search.Islands;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>Runs of 100 ms in a plain parallel loop, on the local farm and on a cluster, by turns and on every core.</summary>
internal static class Overhead
{
    private const int Rounds = 3, RunsPerThread = 60;

    private static readonly int Threads = Environment.ProcessorCount;

    public static async Task RunAsync()
    {
        using var cluster = new TestCluster();
        cluster.Coordinator();
        cluster.Worker("worker", Threads);
        await using LocalFarm local = await LocalFarm.OpenAsync(cluster.Folder["local"], CheckpointCadence.DefaultInterval);
        local.AddWorker(new WorkerOptions("local", Threads));
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);

        long evaluations = 20_000;
        for (int step = 0; step < 2; step++)
        {
            evaluations = (long)(evaluations * 0.1 * RunsPerThread / await LoopAsync(Study(evaluations)));
        }

        Sample sample = Study(evaluations);
        List<(double Loop, double Local, double Cluster)> rounds = [];

        // Round 0 warms the compiler up.
        for (int round = 0; round <= Rounds; round++)
        {
            rounds.Add((
                await LoopAsync(sample),
                await Measure.StudyAsync(local.Client, sample, $"round-{round}"),
                await Measure.StudyAsync(cluster.Farm, sample, $"round-{round}")));
            (double loop, double farm, double nodes) = rounds[^1];
            Console.WriteLine($"round {round}: loop {loop:0.00} s ({1000 * loop / RunsPerThread:0} ms a run), "
                + $"local farm {farm:0.00} s, cluster {nodes:0.00} s");
        }

        double plain = rounds[1..].Sum(round => round.Loop);
        Console.WriteLine($"Of the loop's pace: local farm {plain / rounds[1..].Sum(round => round.Local):P1}, "
            + $"cluster {plain / rounds[1..].Sum(round => round.Cluster):P1}");
    }

    private static Sample Study(long evaluations) =>
        new($"replicates: {RunsPerThread * Threads}\nmethod: anneal\nbudget: {{evaluations: {evaluations}}}", departments: 20);

    private static Task<double> LoopAsync(Sample sample)
    {
        Study study = sample.Study;
        var options = new ParallelOptions { MaxDegreeOfParallelism = Threads };
        return Measure.SecondsAsync(() => Parallel.ForAsync(0, RunsPerThread * Threads, options, (index, cancellation) =>
        {
            RunSpec run = study.Run(study.Cells[0], index + 1);
            RunOutput.Of(run, LocalRing.Run(run.Recipe.Task(run.Seed), 1, null, cancellation));
            return ValueTask.CompletedTask;
        }));
    }
}
