namespace LayoutFarm.Farm.Workers;

/// <summary>How long a node has had no job. It outlasts the node's actor systems, so it also runs with no coordinator.</summary>
internal sealed class IdleClock(TimeProvider time)
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(100);

    private long _since = time.GetTimestamp();
    private volatile bool _busy;

    public void Note(bool busy)
    {
        if (busy || _busy)
        {
            Volatile.Write(ref _since, time.GetTimestamp());
        }

        _busy = busy;
    }

    public async Task WaitUntilIdleForAsync(TimeSpan patience, CancellationToken cancellation)
    {
        while (_busy || time.GetElapsedTime(Volatile.Read(ref _since)) < patience)
        {
            await Task.Delay(Poll, time, cancellation);
        }
    }
}
