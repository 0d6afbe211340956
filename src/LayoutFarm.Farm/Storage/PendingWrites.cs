using System.Collections.Concurrent;
using System.Diagnostics;

namespace LayoutFarm.Farm.Storage;

/// <summary>The writes that the database has not yet answered, one for each writer. Any thread may use it.</summary>
internal sealed class PendingWrites
{
    /// <summary>Shorter tells users sooner of a locked or frozen database, and alarms them about one that is only slow.</summary>
    public const int PatienceSeconds = 5;

    private readonly ConcurrentDictionary<object, long> _begun = [];

    /// <summary>How long the oldest has waited, if that is too long.</summary>
    public TimeSpan? Overdue => _begun
        .Select(write => (TimeSpan?)Stopwatch.GetElapsedTime(write.Value))
        .Where(waited => waited > TimeSpan.FromSeconds(PatienceSeconds))
        .Max();

    public void Begin(object writer) => _begun.TryAdd(writer, Stopwatch.GetTimestamp());

    public void End(object writer) => _begun.TryRemove(writer, out _);
}
