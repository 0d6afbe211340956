using System.CommandLine;
using System.Globalization;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm top</c>: the whole farm on one screen, redrawn every second; printed once when redirected.</summary>
internal static class TopCommand
{
    private const string OpenScreen = "\e[?1049h\e[?25l";
    private const string CloseScreen = "\e[?25h\e[?1049l";
    private const string Clear = "\e[H\e[J";

    /// <summary>The summary, any trouble, and a blank line, a header and a last line for each table.</summary>
    private const int FixedLines = 12;

    private static readonly TimeSpan KeyPoll = TimeSpan.FromMilliseconds(50);

    public static Command Create() => ApiCall.Bind(new("top", "Watch nodes, studies and islands live. q quits."), RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        FarmStatus farm = await call.Farm.StatusAsync(call.Cancellation);
        if (call.Json || Console.IsOutputRedirected || !Terminal.IsLive)
        {
            return call.Print(farm, status => Draw(status, int.MaxValue));
        }

        using var quit = CancellationTokenSource.CreateLinkedTokenSource(call.Cancellation);
        Task keyboard = Console.IsInputRedirected ? Task.CompletedTask : QuitOnKeyAsync(quit);
        Console.Out.Write(OpenScreen);
        try
        {
            for (string? outage = null; ; await Task.Delay(TimeSpan.FromSeconds(1), quit.Token))
            {
                (farm, outage) = await RefreshAsync(call with { Cancellation = quit.Token }, farm);
                Console.Out.Write(Clear + (outage is null ? "" : Terminal.Safe(outage) + "\n"));
                Draw(farm, Math.Max(1, (Console.WindowHeight - FixedLines) / 3));
            }
        }
        catch (OperationCanceledException) when (quit.IsCancellationRequested)
        {
            return ExitCode.Done;
        }
        finally
        {
            await quit.CancelAsync();
            await keyboard.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            Console.Out.Write(CloseScreen);
        }
    }

    private static async Task QuitOnKeyAsync(CancellationTokenSource quit)
    {
        while (!Console.KeyAvailable || Console.ReadKey(intercept: true).KeyChar is not ('q' or 'Q'))
        {
            await Task.Delay(KeyPoll, quit.Token);
        }

        await quit.CancelAsync();
    }

    private static async Task<(FarmStatus Farm, string? Trouble)> RefreshAsync(ApiCall call, FarmStatus last)
    {
        try
        {
            return (await call.Farm.StatusAsync(call.Cancellation), null);
        }
        catch (FarmException refused) when (refused.Refusal == Refusal.Unavailable)
        {
            return (last, refused.Message);
        }
    }

    private static void Draw(FarmStatus farm, int mostRows)
    {
        Terminal.Line($"{Figure.Count(farm.Workers.Count, "worker")}, {farm.Workers.Sum(worker => worker.Busy)} of "
            + $"{Figure.Count(farm.Workers.Sum(worker => worker.Threads), "thread")} busy, "
            + $"{StudyStatusText.Rate(farm.Studies.Sum(study => study.RunsPerSecond))} runs/s"
            + (farm.Counters.Evictions > 0 ? $", {Figure.Count(farm.Counters.Evictions, "eviction")}" : ""));
        if (farm.Trouble is not null)
        {
            Terminal.Line(StudyStatusText.Trouble(farm.Trouble));
        }

        Section([.. farm.Studies.Reverse().OrderBy(study => study.State)], mostRows, StudyStatusText.PrintTable);
        Section(farm.Workers, mostRows, workers => Terminal.Table(["node", ">threads", ">busy", ">runs"], workers.Select(worker =>
            (string[])[worker.Node, Figure.Whole(worker.Threads), Figure.Whole(worker.Busy), Figure.Whole(worker.Runs)])));
        Section([.. farm.Studies.SelectMany(study => study.Rings, Row)], mostRows, rows =>
            Terminal.Table(
                ["study", "method", ">replicate", ">epoch", ">done", ">diversity", "nodes", "best of each island"], rows));
    }

    private static string[] Row(StudyStatus study, RunningRing ring) =>
    [
        study.Id, ring.Method, Figure.Whole(ring.Replicate), Figure.Whole(ring.Epoch), $"{(int)(100 * ring.Progress)}%",
        ring.Islands.Average(island => island.Diversity)?.ToString("0.00", CultureInfo.InvariantCulture) ?? "",
        string.Join('+', ring.Islands.Select(island => island.Node).Distinct()),
        string.Join("  ", ring.Islands.Select(island => island.Best is { } best ? Figure.Of(best) : "-")),
    ];

    private static void Section<T>(IReadOnlyList<T> rows, int most, Action<IEnumerable<T>> print)
    {
        if (rows.Count > 0)
        {
            Terminal.Line();
            print(rows.Take(most));
        }

        if (rows.Count > most)
        {
            Terminal.Line($"and {rows.Count - most} more");
        }
    }
}
