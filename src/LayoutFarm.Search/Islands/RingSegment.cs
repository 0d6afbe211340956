using System.Diagnostics;

namespace LayoutFarm.Search.Islands;

/// <summary>
/// Neighbouring islands of a ring that take turns on one thread. In each epoch an island receives what its
/// predecessor sent in the epoch before, so the result is the same however the ring is cut into segments.
/// </summary>
internal sealed class RingSegment
{
    private readonly IslandSeat[] _seats;
    private readonly bool _wholeRing;
    private long _idleSince = Stopwatch.GetTimestamp();
    private bool _predecessorStopped;

    public RingSegment(SearchTask task, Range islands)
    {
        int size = task.Islands;
        (int first, int count) = islands.GetOffsetAndLength(size);
        IslandFactory create = task.Method.Prepare(task);
        _wholeRing = count == size;
        _seats = [.. Enumerable.Range(first, count).Select(index =>
        {
            var meter = new Meter(task.Budget, index, size, count);
            return new IslandSeat(index, create(index, meter), meter);
        })];
    }

    /// <summary>How many epochs are complete.</summary>
    public int Epoch { get; private set; }

    public IReadOnlyList<IslandSeat> Seats => _seats;

    public bool Finished => Array.TrueForAll(_seats, seat => seat.Finished);

    /// <summary>Whether the next epoch needs the previous segment's <see cref="Outgoing"/> of the latest epoch.</summary>
    public bool AwaitsParcel => !_wholeRing && Epoch > 0 && !_predecessorStopped;

    /// <summary>What the next segment is owed for the latest epoch. A restored segment owes it again.</summary>
    public Parcel Outgoing => new(_seats[^1].Sent, Finished);

    /// <summary>Cuts a ring into at most <paramref name="parts"/> segments of nearly equal size.</summary>
    public static Range[] Split(int islands, int parts)
    {
        parts = Math.Min(islands, parts);
        return [.. Enumerable.Range(0, parts).Select(part => (part * islands / parts)..((part + 1) * islands / parts))];
    }

    /// <summary>Continues from the <see cref="Save"/> of each of these islands after one and the same epoch.</summary>
    public static RingSegment Restore(SearchTask task, Range islands, int epoch, IReadOnlyList<byte[]> states)
    {
        var segment = new RingSegment(task, islands) { Epoch = epoch };
        foreach ((IslandSeat seat, byte[] state) in segment._seats.Zip(states))
        {
            using BinaryReader reader = Bytes.Reader(state);
            seat.Restore(reader);
        }

        return segment;
    }

    /// <summary>Runs one epoch on every island.</summary>
    /// <param name="incoming">The parcel if <see cref="AwaitsParcel"/>, otherwise null.</param>
    public void Advance(Parcel? incoming = null)
    {
        if (AwaitsParcel != incoming is not null)
        {
            throw new InvalidOperationException($"Epoch {Epoch} is out of step with the previous segment.");
        }

        _predecessorStopped |= incoming?.Last ?? false;
        byte[] migrants = _wholeRing && _seats.Length > 1 ? _seats[^1].Sent : incoming?.Migrants ?? [];
        TimeSpan waited = Stopwatch.GetElapsedTime(_idleSince) / _seats.Length;
        foreach (IslandSeat seat in _seats)
        {
            byte[] sentBefore = seat.Sent;
            seat.RunEpoch(migrants, waited);
            migrants = sentBefore;
        }

        Epoch++;
        _idleSince = Stopwatch.GetTimestamp();
    }

    /// <summary>
    /// One state for each island, so that a ring can resume cut in another way. The states of a finished segment stand
    /// for every later epoch once one more <see cref="Advance"/> has cleared the migrants it last sent.
    /// </summary>
    public byte[][] Save() => [.. _seats.Select(seat => Bytes.Write(seat.Save))];

    public IslandOutcome[] Outcomes() => [.. _seats.Select(seat => seat.Outcome())];
}
