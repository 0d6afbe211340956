using LayoutFarm.Farm.Messages;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Farm.Workers;

/// <summary>All that a search thread knows of the farm.</summary>
/// <param name="Inbox">Other segments' messages, each once and in order.</param>
/// <param name="Send">To the segment that a message names.</param>
/// <param name="Report">Progress, checkpoints and results, to the worker.</param>
/// <param name="Released">Set when the job is no longer wanted.</param>
internal sealed record JobChannels(
    Inbox<LinkMessage> Inbox, Action<LinkMessage> Send, Action<IFarmData> Report, CancellationToken Released)
{
    public SaveRequest SaveRequest { get; init; } = new();

    /// <summary>Hands the search thread a <see cref="LinkMessage"/> or a <see cref="SaveJob"/>.</summary>
    public void Deliver(IFarmData message)
    {
        if (message is LinkMessage link)
        {
            Inbox.Add(link.From, link);
        }
        else
        {
            SaveRequest.Open();
        }
    }
}
