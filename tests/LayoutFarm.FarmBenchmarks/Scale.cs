using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Problems;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>A study of trivial runs on SQLite, whose coordinator is killed at 90%, resumes and writes the results.</summary>
internal static class Scale
{
    private const string Id = "scale";

    public static Sample Trivial(int runs) =>
        new($"replicates: {runs}\nmethod: anneal\nbudget: {{evaluations: 2}}\nsimulate: {{samples: 0}}");

    public static async Task RunAsync()
    {
        (double smallSeconds, double smallMegabytes) = await MeasureAsync(100_000);
        (double largeSeconds, double largeMegabytes) = await MeasureAsync(1_000_000);
        Console.WriteLine($"Ten times the runs took {largeSeconds / smallSeconds:0.0} times as long "
            + $"and {largeMegabytes / smallMegabytes:0.0} times the memory");
    }

    public static Task LargestAsync() => MeasureAsync(Limits.Runs);

    private static async Task<(double Seconds, double Megabytes)> MeasureAsync(int runs)
    {
        using var cluster = new TestCluster();
        Tool coordinator = cluster.Coordinator();
        cluster.Worker("worker", Environment.ProcessorCount);
        await cluster.UntilAsync(farm => farm.Workers.Count == 1);

        double storing = await Measure.SecondsAsync(async () =>
        {
            await cluster.Farm.SubmitAsync(Trivial(runs).Bundle, Id, default);
            await Measure.UntilAsync(cluster.Farm, Id, study => study.Runs.Done >= 0.9 * runs);
        });
        double megabytes = Measure.PeakMegabytes(coordinator);
        coordinator.Kill();

        coordinator = cluster.Coordinator();
        long reused = 0;
        double recovering = await Measure.SecondsAsync(async () =>
            reused = (await Measure.UntilAsync(cluster.Farm, Id, study => study.Round is not null)).Runs.Reused);
        double ending = await Measure.SecondsAsync(() =>
            Measure.UntilAsync(cluster.Farm, Id, study => study.State == StudyState.Finished));
        double writing = await Measure.SecondsAsync(() =>
            Task.Run(() => cluster.Start("results", Id).Wait(TimeSpan.FromHours(1)).Succeeded()));
        megabytes = Math.Max(megabytes, Measure.PeakMegabytes(coordinator));

        Assert.InRange(reused, 0.9 * runs, runs - 1);
        Assert.Equal(runs + 1, File.ReadLines(cluster.Folder["results/runs.csv"]).Count());
        double seconds = storing + recovering + ending + writing;
        Console.WriteLine($"{runs:N0} runs: {seconds:0} s and {megabytes:N0} MB. {storing:0.0} s to 90%, "
            + $"{recovering:0.0} s to recover {reused:N0}, {ending:0.0} s to the end, {writing:0.0} s for the results");
        return (seconds, megabytes);
    }
}
