using System.Collections.Concurrent;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Workers;

/// <summary>All that a search thread knows of the farm.</summary>
/// <param name="Inbox">The previous segment's messages, each once and in order.</param>
/// <param name="Send">To the next segment.</param>
/// <param name="Report">Progress, checkpoints and results, to the worker.</param>
/// <param name="Released">Set when the job is no longer wanted.</param>
internal sealed record JobChannels(
    BlockingCollection<LinkMessage> Inbox, Action<LinkMessage> Send, Action<object> Report, CancellationToken Released)
{
    public SaveRequest SaveRequest { get; init; } = new();
}
