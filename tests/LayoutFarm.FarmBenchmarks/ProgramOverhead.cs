using System.Diagnostics;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>The Python example at a second a run, started by a plain parallel loop and by a cluster, by turns.</summary>
internal static class ProgramOverhead
{
    private const int Rounds = 8, WarmUps = 3, RunsPerThread = 10;

    private static readonly int Threads = Environment.ProcessorCount;
    private static readonly string Script = Repository.File("examples/own-program/bays.py");

    public static async Task RunAsync()
    {
        using var cluster = new TestCluster(token: Guid.NewGuid().ToString());
        cluster.Coordinator(more: "--allow-programs");
        cluster.Worker("worker", Threads, "--allow-programs");
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);

        long evaluations = 10_000;
        for (int step = 0; step < WarmUps; step++)
        {
            evaluations = (long)(evaluations * RunsPerThread / await LoopAsync(Study(evaluations)));
            await Measure.StudyAsync(cluster.Farm, Study(evaluations), $"warm-up-{step}");
        }

        Sample sample = Study(evaluations);
        List<(double Loop, double Cluster)> rounds = [];
        for (int round = 1; round <= Rounds; round++)
        {
            rounds.Add((await LoopAsync(sample), await Measure.StudyAsync(cluster.Farm, sample, $"round-{round}")));
            (double loop, double farm) = rounds[^1];
            Console.WriteLine($"round {round}: loop {loop:0.00} s ({loop / RunsPerThread:0.00} s a run), cluster {farm:0.00} s");
        }

        Console.WriteLine($"The farm adds {rounds.Sum(one => one.Cluster) / rounds.Sum(one => one.Loop) - 1:P1}");
    }

    private static Sample Study(long evaluations) => new($$"""
        replicates: {{RunsPerThread * Threads}}
        method: bays
        programs:
          bays:
            command: [python3, bays.py]
            files: [bays.py, layoutfarm.py]
            settings: {temperature: 0.05, cooling: 0.02, penalty: 0.3, swapShare: 0.5}
        budget: {evaluations: {{evaluations}} }
        """)
    {
        Plant = File.ReadAllText(Repository.File("examples/pump-factory/plant.json")),
        Files =
        {
            ["bays.py"] = File.ReadAllText(Script),
            ["layoutfarm.py"] = File.ReadAllText(Repository.File("examples/own-program/layoutfarm.py")),
        },
    };

    private static Task<double> LoopAsync(Sample sample)
    {
        Study study = sample.Study;
        var options = new ParallelOptions { MaxDegreeOfParallelism = Threads };
        return Measure.SecondsAsync(() => Parallel.ForAsync(0, RunsPerThread * Threads, options, async (index, cancellation) =>
        {
            var start = new ProcessStartInfo("python3", [Script]) { RedirectStandardInput = true, RedirectStandardOutput = true };
            using var python = Process.Start(start);
            await python.StandardInput.BaseStream.WriteAsync(ProgramInput.Of(study.Run(study.Cells[0], index + 1)), cancellation);
            python.StandardInput.Close();
            await python.StandardOutput.ReadToEndAsync(cancellation);
            await python.WaitForExitAsync(cancellation);
            Assert.Equal(0, python.ExitCode);
        }));
    }
}
