using System.Diagnostics;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>Waits for a farm to reach a state, through any outage. Only a hang comes near the limit.</summary>
internal static class Patience
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(4);

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static async Task<T> UntilAsync<T>(
        Func<Task<T>> look, Func<T, bool> reached, Func<string>? logs = null, int pause = 100)
    {
        string? last = null;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Limit; await Task.Delay(pause, Token))
        {
            try
            {
                T seen = await look();
                if (reached(seen))
                {
                    return seen;
                }

                last = System.Text.Json.JsonSerializer.Serialize(seen, ApiJson.Options);
            }
            catch (FarmException refused) when (refused.Refusal == Refusal.Unavailable)
            {
                last = refused.Message;
            }
        }

        throw new TimeoutException($"The farm never got there. Last seen: {last}\n{logs?.Invoke()}");
    }

    public static Task<FarmStatus> UntilAsync(this IFarm farm, Func<FarmStatus, bool> reached, Func<string>? logs = null) =>
        UntilAsync(() => farm.StatusAsync(Token), reached, logs);
}
