using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Workers;

/// <summary>The problems and programs that a worker fetches. It forgets the longest unused only when it is full.</summary>
internal sealed class ProblemCache(long capacity = 256 << 20)
{
    private readonly Dictionary<string, Entry> _entries = [];
    private long _uses;

    public bool Has(string digest) => Find(digest) is not null;

    /// <summary>Null until it has arrived.</summary>
    public Parcel? Find(string digest)
    {
        Entry? entry = _entries.GetValueOrDefault(digest);
        entry?.LastUse = ++_uses;
        return entry?.Problem;
    }

    /// <summary>The request that starts a transfer; null if the problem is here or on its way.</summary>
    public FetchProblem? Start(string digest) => _entries.TryAdd(digest, new Entry()) ? new FetchProblem(digest, 0) : null;

    /// <summary>The request for the next chunk; null after the last chunk and after a repeated one.</summary>
    public FetchProblem? Add(ProblemChunk chunk)
    {
        if (_entries.GetValueOrDefault(chunk.Digest) is not { Problem: null } entry || entry.Received != chunk.Offset)
        {
            return null;
        }

        byte[] bytes = entry.Bytes ??= new byte[chunk.Total];
        chunk.Bytes.CopyTo(bytes, chunk.Offset);
        entry.Received = chunk.Offset + chunk.Bytes.Length;
        entry.Stalled = false;
        if (entry.Received < chunk.Total)
        {
            return new FetchProblem(chunk.Digest, entry.Received);
        }

        entry.Problem = new(bytes);
        return null;
    }

    /// <summary>Asks again for those needed problems that have not grown since the last call, and makes room.</summary>
    public List<FetchProblem> Tend(IReadOnlySet<string> needed)
    {
        while (_entries.Values.Sum(entry => (long)entry.Received) > capacity
            && _entries.Keys.Except(needed).MinBy(digest => _entries[digest].LastUse) is { } unused)
        {
            _entries.Remove(unused);
        }

        List<FetchProblem> again = [];
        foreach ((string digest, Entry entry) in _entries
            .Where(known => known.Value.Problem is null && needed.Contains(known.Key)))
        {
            if (entry.Stalled)
            {
                again.Add(new FetchProblem(digest, entry.Received));
            }

            entry.Stalled = true;
        }

        return again;
    }

    private sealed class Entry
    {
        public byte[]? Bytes { get; set; }

        public int Received { get; set; }

        public bool Stalled { get; set; }

        public long LastUse { get; set; }

        public Parcel? Problem { get; set; }
    }
}
