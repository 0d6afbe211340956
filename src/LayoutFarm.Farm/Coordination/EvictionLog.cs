using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Coordination;

/// <summary>How often a node has been put out of the cluster, and when and why it last was.</summary>
internal sealed record Eviction(string Node, string Address, int Count, DateTime Last, string Cause);

/// <summary>The evictions since this coordinator became the active one.</summary>
internal sealed class EvictionLog
{
    private const int MostNodes = 100;

    // A node with a broken link comes back and is evicted again within this time.
    private static readonly TimeSpan Lasting = TimeSpan.FromSeconds(45);

    private Eviction? _lastAlive;

    public long Total { get; private set; }

    /// <summary>The latest first.</summary>
    public IReadOnlyList<Eviction> Nodes { get; private set; } = [];

    public void Add(NodeEvicted evicted, DateTime now)
    {
        int before = Nodes.FirstOrDefault(known => known.Node == evicted.Node)?.Count ?? 0;
        var eviction = new Eviction(evicted.Node, evicted.Address, before + 1, now, evicted.Cause);
        Nodes = [eviction, .. Nodes.Where(known => known.Node != evicted.Node).Take(MostNodes - 1)];
        Total++;
        _lastAlive = evicted.Alive ? eviction : _lastAlive;
    }

    /// <summary>Null unless a broken link keeps a node from staying.</summary>
    public string? Trouble(DateTime now) => _lastAlive is { } eviction && now - eviction.Last < Lasting
        ? $"{eviction.Node} has been evicted {Figure.Count(eviction.Count, "time")}, because {eviction.Cause}. "
            + NodeEvicted.Advice
        : null;
}
