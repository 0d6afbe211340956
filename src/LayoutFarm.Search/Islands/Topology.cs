using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

internal enum TopologyKind
{
    Ring,
    None,
    TwoWayRing,
    Torus,
    Complete,
    Random,
}

/// <summary>Which islands send their migrants to which. It follows from the task alone.</summary>
internal sealed class Topology(TopologyKind kind, int islands, long seed)
{
    private readonly int _columns = islands / Enumerable.Range(1, (int)Math.Sqrt(islands)).Last(rows => islands % rows == 0);
    private (int Epoch, int[] Predecessors)? _drawn;

    public static Setting<TopologyKind> Setting { get; } =
        Contracts.Setting.Keyword("topology", TopologyKind.Ring, "Which islands send migrants to which.");

    /// <summary>Equal for topologies that link the islands alike, as every kind but none does with two.</summary>
    public string Links => kind == TopologyKind.Random && islands > 2
        ? "random"
        : string.Join(';', Enumerable.Range(0, islands).Select(island => string.Join(',', PossibleSources(island))));

    public static Topology Of(SearchTask task) => new(task.Settings.Get(Setting), task.Islands, task.Seed);

    /// <summary>The islands whose migrants an island receives at the start of an epoch, lowest first.</summary>
    public IEnumerable<int> Sources(int island, int epoch) =>
        kind == TopologyKind.Random && islands > 1 ? [Predecessors(epoch)[island]] : PossibleSources(island);

    /// <summary>Those of all epochs together.</summary>
    public IEnumerable<int> PossibleSources(int island) => Neighbours(island).Where(other => other != island).Distinct().Order();

    private IEnumerable<int> Neighbours(int island) => kind switch
    {
        TopologyKind.None => [],
        TopologyKind.Ring => [Wrap(island - 1, islands)],
        TopologyKind.TwoWayRing => [Wrap(island - 1, islands), Wrap(island + 1, islands)],
        TopologyKind.Torus =>
            [Wrap(island - _columns, islands), Wrap(island + _columns, islands), InRow(island, -1), InRow(island, 1)],
        _ => Enumerable.Range(0, islands),
    };

    private static int Wrap(int position, int size) => (position + size) % size;

    private int InRow(int island, int step) => island - island % _columns + Wrap(island % _columns + step, _columns);

    // A ring in an order that is drawn anew for every epoch.
    private int[] Predecessors(int epoch)
    {
        if (_drawn?.Epoch != epoch)
        {
            int[] order = Rng.For(seed, "topology", epoch).Permutation(islands);
            var predecessors = new int[islands];
            for (int place = 0; place < islands; place++)
            {
                predecessors[order[place]] = order[Wrap(place - 1, islands)];
            }

            _drawn = (epoch, predecessors);
        }

        return _drawn.Value.Predecessors;
    }
}
