using System.Globalization;
using System.Text.RegularExpressions;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.EndToEnd.Tests.Support;

namespace LayoutFarm.FarmBenchmarks;

/// <summary>
/// What each worker costs its coordinator, apart from its runs. The workers are idle, so that a few cores can stand in for many
/// machines. It needs iproute2's <c>ss</c>, which counts each connection's bytes.
/// </summary>
internal static partial class Upkeep
{
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(8), Window = TimeSpan.FromSeconds(12);

    public static async Task RunAsync()
    {
        Console.WriteLine("| Kind | Workers | Processor, ms a second | Each | Traffic, kB a second | Each |");
        foreach (string[] flags in (string[][])[[], ["--dial-out"]])
        {
            using var cluster = new TestCluster();

            // Without this, the compiler's work on code that has become hot would be most of what is measured.
            cluster.Variables.Add(("DOTNET_TieredCompilation", "0"));
            Tool coordinator = cluster.Coordinator();
            cluster.Variables.Clear();
            await cluster.UntilAsync(_ => true);
            (double idle, _) = await MeasureAsync(coordinator);
            int hired = 0;
            foreach (int workers in (int[])[3, 10, 30])
            {
                while (hired < workers)
                {
                    Measure.Modestly(cluster.Worker($"worker-{++hired}", 1, flags));
                }

                await cluster.UntilMembersAsync(members => members.Count(member => member.Status == "up") == workers + 1);
                (double milliseconds, double kilobytes) = await MeasureAsync(coordinator);
                string kind = flags is [] ? "Member" : "Dials out";
                Console.WriteLine($"| {kind} | {workers} | {milliseconds:0.0} ({idle:0.0} with none) | "
                    + $"{(milliseconds - idle) / workers:0.00} | {kilobytes:0.0} | {kilobytes / workers:0.00} |");
            }
        }
    }

    private static async Task<(double Milliseconds, double Kilobytes)> MeasureAsync(Tool coordinator)
    {
        await Task.Delay(Settling);
        (double seconds, double bytes) = (Measure.ProcessorSeconds(coordinator), Bytes(coordinator));
        double window = await Measure.SecondsAsync(() => Task.Delay(Window));
        return (1000 * (Measure.ProcessorSeconds(coordinator) - seconds) / window, (Bytes(coordinator) - bytes) / 1000 / window);
    }

    /// <summary>Sent and received on its open connections, with TLS and without the headers of TCP.</summary>
    private static double Bytes(Tool node)
    {
        using Tool ss = Tool.StartProgram("ss", ".", [], "--tcp", "--info", "--processes", "--oneline", "--numeric");
        return ss.Wait().Succeeded().Output.Split('\n')
            .Where(line => line.Contains($"pid={node.Id},"))
            .SelectMany(line => Counter().Matches(line))
            .Sum(counter => double.Parse(counter.Groups[1].Value, CultureInfo.InvariantCulture));
    }

    [GeneratedRegex(@"bytes_(?:sent|received):(\d+)")]
    private static partial Regex Counter();
}
