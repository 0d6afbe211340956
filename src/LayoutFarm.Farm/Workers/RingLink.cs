using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Workers;

/// <summary>
/// Makes the messages between two segments arrive once and in order, over a network that may lose some.
/// </summary>
internal sealed class RingLink
{
    private const int MostResent = 32;

    private readonly Queue<LinkMessage> _unconfirmed = [];
    private long? _oldestAtLastCall;

    /// <summary>How many of the other's messages have arrived in order.</summary>
    public long Received { get; private set; }

    public void Sent(LinkMessage message) => _unconfirmed.Enqueue(message);

    public void Confirm(long count)
    {
        while (_unconfirmed.TryPeek(out LinkMessage? oldest) && oldest.Number < count)
        {
            _unconfirmed.Dequeue();
        }
    }

    /// <summary>What to send again, if the same message has been waiting for its receipt since the last call.</summary>
    public LinkMessage[] Overdue()
    {
        long? before = _oldestAtLastCall;
        _oldestAtLastCall = _unconfirmed.FirstOrDefault()?.Number;
        return before == _oldestAtLastCall ? [.. _unconfirmed.Take(MostResent)] : [];
    }

    /// <summary>Whether this is the next message in order. Any other is a repeat, or will be repeated.</summary>
    public bool Accept(LinkMessage message)
    {
        bool next = message.Number == Received;
        Received += next ? 1 : 0;
        return next;
    }
}
