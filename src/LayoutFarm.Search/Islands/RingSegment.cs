using System.Diagnostics;
using LayoutFarm.Binary;
using LayoutFarm.Cancellation;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

/// <summary>
/// Neighbouring islands of a ring that take turns on one thread. In each epoch an island receives what its sources in the
/// topology sent in the epoch before, so the result is the same however the ring is cut into segments.
/// </summary>
internal sealed class RingSegment
{
    private readonly Func<int, IslandRunner> _create;
    private readonly IslandRunner[] _islands;
    private readonly Topology _topology;
    private readonly int[][] _parts;
    private readonly SortedSet<int> _awaited;
    private long _idleSince = Stopwatch.GetTimestamp();

    /// <param name="task">What to search.</param>
    /// <param name="part">Which segment this is.</param>
    /// <param name="parts">Into how many the ring is cut.</param>
    public RingSegment(SearchTask task, int part = 0, int parts = 1)
    {
        int size = task.Islands;
        _topology = Topology.Of(task);
        _parts = [.. Split(size, parts).Select(range => Enumerable.Range(0, size).ToArray()[range])];
        IEnumerable<int> others = Enumerable.Range(0, _parts.Length).Where(other => other != part);
        _awaited = [.. others.Where(other => IsLinked(other, part))];
        Receivers = [.. others.Where(other => IsLinked(part, other))];

        IslandFactory create = task.Method.Prepare(task);
        _create = index =>
        {
            Interruption.Check();
            var meter = new BudgetMeter(task.Budget, index, size, _parts[part].Length);
            return new IslandRunner(index, create(index, meter), meter, new IslandTrace(task.TracePoints), task.Budget.Target);
        };
        _islands = [.. _parts[part].Select(_create)];
    }

    /// <summary>How many epochs are complete.</summary>
    public int Epoch { get; private set; }

    public IReadOnlyList<IslandRunner> Islands => _islands;

    public bool Finished => HasReachedTarget || Array.TrueForAll(_islands, island => island.Finished);

    /// <summary>The segments that are owed an <see cref="Outgoing"/> batch after each epoch, and after a restore.</summary>
    public IReadOnlyList<int> Receivers { get; }

    private bool HasReachedTarget => Array.Exists(_islands, island => island.HasReachedTarget);

    /// <summary>Cuts a ring into at most <paramref name="parts"/> segments of nearly equal size.</summary>
    public static Range[] Split(int islands, int parts)
    {
        parts = Math.Min(islands, parts);
        return [.. Enumerable.Range(0, parts).Select(part => (part * islands / parts)..((part + 1) * islands / parts))];
    }

    /// <summary>Continues from the <see cref="Save"/> of each of its islands after one and the same epoch.</summary>
    public static RingSegment Restore(SearchTask task, int epoch, IReadOnlyList<byte[]> states, int part = 0, int parts = 1)
    {
        var segment = new RingSegment(task, part, parts) { Epoch = epoch };
        foreach ((IslandRunner island, byte[] state) in segment._islands.Zip(states))
        {
            island.KeepIn(Archive.Reading(state));
        }

        return segment;
    }

    /// <summary>What another segment's islands receive from these in the next epoch.</summary>
    public MigrantBatch Outgoing(int receiver)
    {
        HashSet<int> wanted = [.. _parts[receiver].SelectMany(island => _topology.Sources(island, Epoch))];
        return new(Sent(_islands.Where(island => wanted.Contains(island.Index))), Finished);
    }

    /// <summary>Runs one epoch on every island.</summary>
    /// <param name="receive">Gives a segment's next batch. Null where the ring is whole, or this segment has finished.</param>
    public void Advance(Func<int, MigrantBatch>? receive = null)
    {
        Dictionary<int, byte[]> sent = Sent(_islands);
        foreach (int sender in Epoch > 0 && !Finished ? _awaited.ToArray() : [])
        {
            MigrantBatch batch = receive?.Invoke(sender)
                ?? throw new InvalidOperationException($"Epoch {Epoch} needs the migrants of segment {sender}.");
            _awaited.RemoveWhere(other => batch.Last && other == sender);
            foreach ((int island, byte[] migrants) in batch.Migrants)
            {
                sent[island] = migrants;
            }
        }

        TimeSpan waited = Stopwatch.GetElapsedTime(_idleSince) / _islands.Length;
        foreach (IslandRunner island in _islands.TakeWhile(_ => !HasReachedTarget))
        {
            byte[][] arrivals = [.. _topology.Sources(island.Index, Epoch).Select(source => sent.GetValueOrDefault(source, []))];
            island.RunEpoch(arrivals is [var only] ? only : EndToEnd(arrivals), waited);
        }

        Epoch++;
        _idleSince = Stopwatch.GetTimestamp();
    }

    /// <summary>
    /// One state for each island, so that a ring can resume cut in another way. The states of a finished segment stand
    /// for every later epoch once one more <see cref="Advance"/> has cleared the migrants it last sent.
    /// </summary>
    public byte[][] Save() => [.. _islands.Select(island => Archive.Write(island.KeepIn))];

    /// <summary>
    /// The outcome so far of its best island, with the evaluations of all. A twin is asked, lest the question change its course.
    /// </summary>
    /// <param name="states">What <see cref="Save"/> has just given.</param>
    public IslandOutcome BestOf(byte[][] states)
    {
        int best = Enumerable.Range(0, _islands.Length).MinBy(position => _islands[position].BestObjective);
        IslandRunner twin = _create(_islands[best].Index);
        twin.KeepIn(Archive.Reading(states[best]));
        return twin.Outcome() with { Evaluations = _islands.Sum(island => island.Evaluations), Trace = [] };
    }

    /// <summary>Where an island reaches the target in its first epoch, those after it have never begun.</summary>
    public IslandOutcome[] Outcomes() =>
        [.. _islands.Where(island => !HasReachedTarget || island.Evaluations > 0).Select(island => island.Outcome())];

    private static Dictionary<int, byte[]> Sent(IEnumerable<IslandRunner> islands) =>
        islands.Where(island => island.Sent.Length > 0).ToDictionary(island => island.Index, island => island.Sent);

    private static byte[] EndToEnd(byte[][] batches) => Bytes.Write(writer =>
    {
        foreach (byte[] batch in batches)
        {
            writer.Write(batch);
        }
    });

    // Every segment hears from the one before it, migrants or not. That keeps them in step, so that they can save one epoch.
    private bool IsLinked(int sender, int receiver) => (sender + 1) % _parts.Length == receiver
        || _parts[receiver].SelectMany(_topology.PossibleSources).Intersect(_parts[sender]).Any();
}
