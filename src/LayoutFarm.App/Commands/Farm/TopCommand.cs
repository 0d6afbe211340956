using System.CommandLine;
using System.Diagnostics;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm top</c>: the whole farm on one screen, redrawn every second; printed once when redirected.</summary>
internal static class TopCommand
{
    // On the second screen, without a cursor, and with long lines cut off in place of wrapped.
    private const string OpenScreen = "\e[?1049h\e[?25l\e[?7l";
    private const string CloseScreen = "\e[?7h\e[?25h\e[?1049l";
    private const string Clear = "\e[H\e[J";

    private static readonly TimeSpan RefreshEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan KeyPoll = TimeSpan.FromMilliseconds(50);

    public static Command Create() => ApiCall.Bind(new("top", "Watch studies, workers and islands live. q quits."), RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        FarmStatus farm = await call.Farm.StatusAsync(call.Cancellation);
        if (call.Json || Console.IsOutputRedirected || !Terminal.IsLive)
        {
            return call.Print(farm, status => new TopScreen(status, null).Lines().ForEach(Console.Out.WriteLine));
        }

        Console.Out.Write(OpenScreen);
        try
        {
            int page = 0;
            for (char? key = null; key is not ('q' or 'Q'); key = await NextKeyAsync(call.Cancellation))
            {
                page += key is ' ' ? 1 : 0;
                (farm, string? outage) = await RefreshAsync(call, farm);
                string[] above = outage is null ? [] : [Terminal.Safe(outage)];
                var screen = new TopScreen(farm, (Console.WindowWidth, Console.WindowHeight - above.Length), page);
                Console.Out.Write(Clear + string.Join('\n', above.Concat(screen.Lines())));
            }
        }
        catch (OperationCanceledException) when (call.Cancellation.IsCancellationRequested)
        {
            // Ctrl-C is one more way to quit.
        }
        finally
        {
            Console.Out.Write(CloseScreen);
        }

        return ExitCode.Done;
    }

    /// <summary>Null if it is time to redraw first.</summary>
    private static async Task<char?> NextKeyAsync(CancellationToken cancellation)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < RefreshEvery; await Task.Delay(KeyPoll, cancellation))
        {
            if (!Console.IsInputRedirected && Console.KeyAvailable)
            {
                return Console.ReadKey(intercept: true).KeyChar;
            }
        }

        return null;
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
}
