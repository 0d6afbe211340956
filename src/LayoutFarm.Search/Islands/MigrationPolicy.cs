using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;

namespace LayoutFarm.Search.Islands;

internal enum Emigrants
{
    Best,
    Random,
}

internal enum Replaced
{
    Worst,
    Random,
}

/// <summary>
/// How many members leave an island, which, and whose places they take. Those who leave are copies. A batch is their count and
/// then the members, so the batches of several islands can stand end to end.
/// </summary>
/// <param name="settings">The method's, among which are <see cref="Settings"/>.</param>
/// <param name="rng">The island's own. The default policy draws nothing from it.</param>
internal sealed class MigrationPolicy(MethodSettings settings, Rng rng)
{
    public static readonly OptionalSetting<int> Count = Setting.Whole(
        "migrants", 1, 0, 10_000, "How many leave an island at each migration; auto is the method's own rule.").Or("auto");

    private static readonly Setting<Emigrants> Who = Setting.Choice("emigrants", Emigrants.Best, "Which members leave.");

    private static readonly Setting<Replaced> Whom = Setting.Choice(
        "replace", Replaced.Worst, "Whom immigrants displace: the worst if they are better, or any member but the best.");

    private readonly Emigrants _emigrants = settings.Get(Who);
    private readonly Replaced _replaced = settings.Get(Whom);

    public static IReadOnlyList<Setting> Settings { get; } = [Topology.Setting, Count, Who, Whom];

    /// <param name="population">Ranked.</param>
    /// <param name="usual">How many leave by the method's own rule.</param>
    public byte[] Emigrate(IPopulation population, int usual)
    {
        int count = Math.Min(settings.Get(Count, usual), population.Count);
        IEnumerable<int> ranks = _emigrants == Emigrants.Best ? Enumerable.Range(0, count) : rng.Permutation(population.Count);
        return count == 0 ? [] : Archive.Write(archive =>
        {
            archive.Kept(count);
            foreach (int rank in ranks.Take(count))
            {
                population.WriteMember(rank, archive);
            }
        });
    }

    /// <summary>Lets immigrants in, around the island's own choice of survivors.</summary>
    /// <param name="population">With this generation's offspring, if it has any.</param>
    /// <param name="batches">What has arrived.</param>
    /// <param name="usual">How many of a batch the method's own rule admits.</param>
    /// <param name="select">Ranks the population and cuts it to its size.</param>
    public void Immigrate(IPopulation population, byte[] batches, int usual, Action select)
    {
        if (batches.Length > 0)
        {
            Read(population, batches, usual, Places(population, select));
        }

        select();
    }

    // The rank that each arrival takes; null for one that is turned away.
    private Func<int, int?> Places(IPopulation population, Action select)
    {
        if (_replaced == Replaced.Worst)
        {
            return _ => population.Count;
        }

        select();
        int[] places = [.. rng.Permutation(population.Count).Where(rank => rank > 0)];
        return arrival => arrival < places.Length ? places[arrival] : null;
    }

    private void Read(IPopulation population, byte[] batches, int usual, Func<int, int?> placeOf)
    {
        int most = settings.Get(Count, usual);
        using BinaryReader reader = Bytes.Reader(batches);
        for (int arrivals = 0; reader.BaseStream.Position < batches.Length;)
        {
            for (int i = 0, count = reader.ReadInt32(); i < count; i++)
            {
                int size = population.Count;
                int? place = i < most ? placeOf(arrivals++) : null;
                population.ReadImmigrant(place ?? size, new(reader));
                population.Truncate(place is null ? size : population.Count);
            }
        }
    }
}
