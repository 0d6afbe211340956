using System.CommandLine;
using System.Text.Json;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Cluster;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm log</c>: a coordinator's log, from afar.</summary>
internal static class LogCommand
{
    // Shorter shows new lines sooner, and asks the node more often.
    private static readonly TimeSpan PollEvery = TimeSpan.FromMilliseconds(500);

    private const int Backlog = 20;

    private static readonly Option<string?> Level = new("--level")
    {
        HelpName = "debug|info|warning|error",
        Description = "The least level to show; debug adds Akka's own lines. [default: info; with --worker, debug]",
    };

    private static readonly Option<long?> Lines =
        SharedOptions.Whole("--lines", 1, int.MaxValue, $"How many. [default: {Backlog}]");

    private static readonly Option<string?> Worker =
        new("--worker") { HelpName = "NAME", Description = "Only the lines about it, with each long run that it takes." };

    public static Command Create() => new("log", "Read a coordinator's log.")
    {
        ApiCall.Bind(new("peek", "Print the latest lines.") { Level, Worker, Lines }, async call =>
        {
            LogEntry[] entries = await call.Farm.GetAsync<LogEntry[]>($"log?{Filter(call)}", call.Cancellation);
            if (entries is [] && call.Parsed.GetValue(Worker) is { } worker)
            {
                Terminal.Note($"The log has no line about {worker}. \"layoutfarm top\" lists the workers' names.");
            }

            return call.Print(entries.TakeLast((int)(call.Parsed.GetValue(Lines) ?? Backlog)).ToArray(), Print);
        }),
        ApiCall.Bind(new("tail", "Print the latest lines, then each new one.") { Level, Worker }, call =>
            TailAsync(call, Filter(call))),
    };

    /// <summary>Never ends by itself, so under <c>--json</c> each entry is a document on a line of its own.</summary>
    public static async Task<int> TailAsync(ApiCall call, string filter)
    {
        long after = 0;
        LogEntry[] entries = [.. (await call.Farm.GetAsync<LogEntry[]>($"log?{filter}", call.Cancellation)).TakeLast(Backlog)];
        while (true)
        {
            foreach (LogEntry entry in entries)
            {
                Terminal.Line(call.Json ? JsonSerializer.Serialize(entry, ApiJson.Options) : entry.ToString());
                after = entry.Number;
            }

            await Task.Delay(PollEvery, call.Cancellation);
            try
            {
                entries = await call.Farm.GetAsync<LogEntry[]>($"log?{filter}&after={after}", call.Cancellation);
            }
            catch (FarmException refused) when (refused.Refusal == Refusal.Unavailable)
            {
                entries = [];
            }
        }
    }

    private static void Print(IEnumerable<LogEntry> entries)
    {
        foreach (LogEntry entry in entries)
        {
            Terminal.Line(entry.ToString());
        }
    }

    private static string Filter(ApiCall call)
    {
        string? worker = call.Parsed.GetValue(Worker);
        string level = call.Parsed.GetValue(Level) ?? (worker is null ? "info" : "debug");
        return $"level={Keyword.Of(Keyword.Parse<LogLevel>(level, "a level", Level.Name))}"
            + (worker is null ? "" : $"&worker={Uri.EscapeDataString(worker)}");
    }
}
