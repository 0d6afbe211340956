using System.Diagnostics;

namespace LayoutFarm.Farm.Workers;

/// <summary>Tells a search thread that a checkpoint is wanted now. It lapses unless the scheduler repeats it.</summary>
internal sealed class SaveRequest
{
    // It must outlast the second between two repeats, so that the segments of a ring are all saving at the same time.
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(1.5);

    private long _made;

    public bool IsOpen => Volatile.Read(ref _made) is not 0 and var made && Stopwatch.GetElapsedTime(made) < Lifetime;

    public void Open() => Volatile.Write(ref _made, Stopwatch.GetTimestamp());

    public void Close() => Volatile.Write(ref _made, 0);
}
