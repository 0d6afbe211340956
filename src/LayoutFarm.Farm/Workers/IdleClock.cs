using System.Diagnostics;

namespace LayoutFarm.Farm.Workers;

/// <summary>How long a node has had no job. It outlasts the node's actor systems, so it also runs with no coordinator.</summary>
internal sealed class IdleClock
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(100);

    private long _since = Stopwatch.GetTimestamp();
    private volatile bool _busy;

    public void Note(bool busy)
    {
        if (busy || _busy)
        {
            Volatile.Write(ref _since, Stopwatch.GetTimestamp());
        }

        _busy = busy;
    }

    public async Task WaitUntilIdleForAsync(TimeSpan time, CancellationToken cancellation)
    {
        while (_busy || Stopwatch.GetElapsedTime(Volatile.Read(ref _since)) < time)
        {
            await Task.Delay(Poll, cancellation);
        }
    }
}
