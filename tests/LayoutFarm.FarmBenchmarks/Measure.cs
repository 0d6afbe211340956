using System.Diagnostics;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>The instruments that the benchmarks share.</summary>
internal static class Measure
{
    public static async Task<double> SecondsAsync(Func<Task> work)
    {
        long start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>From the submission until the last run is stored.</summary>
    public static Task<double> StudyAsync(IFarm farm, Sample sample, string id) => SecondsAsync(async () =>
    {
        await farm.SubmitAsync(sample.Bundle, id, default);
        FarmStatus ended = await farm.UntilAsync(status => status.Studies.All(study => study.State != StudyState.Running));
        Assert.True(ended.Studies[^1] is { State: StudyState.Finished, Runs: { Failed: 0, Reused: 0 } }, $"{ended.Studies[^1]}");
    });

    /// <summary>Waits for as long as it takes, through any outage, unless the study fails.</summary>
    public static async Task<StudyStatus> UntilAsync(IFarm farm, string id, Func<StudyStatus, bool> reached)
    {
        for (; ; await Task.Delay(100))
        {
            StudyStatus study = await Patience.UntilAsync(() => farm.StudyAsync(id, default), _ => true);
            Assert.True(study.State != StudyState.Failed, study.Cause);
            if (reached(study))
            {
                return study;
            }
        }
    }

    /// <summary>Lets a worker have only what the coordinator leaves, as if each had a machine. It needs Linux.</summary>
    public static Tool Modestly(Tool worker)
    {
        string[] threads = [.. Directory.GetDirectories($"/proc/{worker.Id}/task").Select(Path.GetFileName)];
        using Tool renice = Tool.StartProgram("renice", ".", [], ["--priority", "10", "--pid", .. threads]);
        renice.Wait();
        return worker;
    }

    public static double PeakMegabytes(Tool node) => Read(node, process => process.PeakWorkingSet64 / 1e6);

    public static double ProcessorSeconds(Tool node) => Read(node, process => process.TotalProcessorTime.TotalSeconds);

    private static double Read(Tool node, Func<Process, double> figure)
    {
        using var process = Process.GetProcessById(node.Id);
        return figure(process);
    }
}
