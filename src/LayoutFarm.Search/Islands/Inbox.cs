using System.Collections.Concurrent;

namespace LayoutFarm.Search.Islands;

/// <summary>What other segments have sent to one, in the order of each sender. Any thread may add to it.</summary>
internal sealed class Inbox<T>
{
    private readonly ConcurrentDictionary<int, BlockingCollection<T>> _queues = [];
    private volatile Func<T, bool> _wanted = _ => true;

    public void Add(int sender, T message)
    {
        if (_wanted(message))
        {
            From(sender).Add(message);
        }
    }

    public int Waiting(int sender) => From(sender).Count;

    /// <summary>Waits for a sender's next message.</summary>
    public T Take(int sender, CancellationToken cancellation) => From(sender).Take(cancellation);

    /// <summary>Drops other messages from now on. The rest of a ring may go on sending for hours after a segment ends.</summary>
    public void KeepOnly(Func<T, bool> wanted) => _wanted = wanted;

    private BlockingCollection<T> From(int sender) => _queues.GetOrAdd(sender, _ => []);
}
