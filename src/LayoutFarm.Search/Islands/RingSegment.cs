using System.Diagnostics;
using LayoutFarm.Binary;
using LayoutFarm.Cancellation;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>
/// Neighbouring islands of a ring that take turns on one thread. In each epoch an island receives what its
/// predecessor sent in the epoch before, so the result is the same however the ring is cut into segments.
/// </summary>
internal sealed class RingSegment
{
    private readonly IslandRunner[] _islands;
    private readonly bool _wholeRing;
    private long _idleSince = Stopwatch.GetTimestamp();
    private bool _predecessorStopped;

    public RingSegment(SearchTask task, Range range)
    {
        int size = task.Islands;
        (int first, int count) = range.GetOffsetAndLength(size);
        IslandFactory create = task.Method.Prepare(task);
        _wholeRing = count == size;
        _islands = [.. Enumerable.Range(first, count).Select(index =>
        {
            Interruption.Check();
            var meter = new BudgetMeter(task.Budget, index, size, count);
            return new IslandRunner(index, create(index, meter), meter);
        })];
    }

    /// <summary>How many epochs are complete.</summary>
    public int Epoch { get; private set; }

    public IReadOnlyList<IslandRunner> Islands => _islands;

    public bool Finished => Array.TrueForAll(_islands, island => island.Finished);

    /// <summary>Whether the next epoch needs the previous segment's <see cref="Outgoing"/> of the latest epoch.</summary>
    public bool AwaitsMigrants => !_wholeRing && Epoch > 0 && !_predecessorStopped;

    /// <summary>What the next segment is owed for the latest epoch. A restored segment owes it again.</summary>
    public MigrantBatch Outgoing => new(_islands[^1].Sent, Finished);

    /// <summary>Cuts a ring into at most <paramref name="parts"/> segments of nearly equal size.</summary>
    public static Range[] Split(int islands, int parts)
    {
        parts = Math.Min(islands, parts);
        return [.. Enumerable.Range(0, parts).Select(part => (part * islands / parts)..((part + 1) * islands / parts))];
    }

    /// <summary>Continues from the <see cref="Save"/> of each of these islands after one and the same epoch.</summary>
    public static RingSegment Restore(SearchTask task, Range range, int epoch, IReadOnlyList<byte[]> states)
    {
        var segment = new RingSegment(task, range) { Epoch = epoch };
        foreach ((IslandRunner island, byte[] state) in segment._islands.Zip(states))
        {
            using BinaryReader reader = Bytes.Reader(state);
            island.Restore(reader);
        }

        return segment;
    }

    /// <summary>Runs one epoch on every island.</summary>
    /// <param name="incoming">The batch if <see cref="AwaitsMigrants"/>, otherwise null.</param>
    public void Advance(MigrantBatch? incoming = null)
    {
        if (AwaitsMigrants != incoming is not null)
        {
            throw new InvalidOperationException($"Epoch {Epoch} is out of step with the previous segment.");
        }

        _predecessorStopped |= incoming?.Last ?? false;
        byte[] migrants = _wholeRing && _islands.Length > 1 ? _islands[^1].Sent : incoming?.Migrants ?? [];
        TimeSpan waited = Stopwatch.GetElapsedTime(_idleSince) / _islands.Length;
        foreach (IslandRunner island in _islands)
        {
            byte[] sentBefore = island.Sent;
            island.RunEpoch(migrants, waited);
            migrants = sentBefore;
        }

        Epoch++;
        _idleSince = Stopwatch.GetTimestamp();
    }

    /// <summary>
    /// One state for each island, so that a ring can resume cut in another way. The states of a finished segment stand
    /// for every later epoch once one more <see cref="Advance"/> has cleared the migrants it last sent.
    /// </summary>
    public byte[][] Save() => [.. _islands.Select(island => Bytes.Write(island.Save))];

    public IslandOutcome[] Outcomes() => [.. _islands.Select(island => island.Outcome())];
}
