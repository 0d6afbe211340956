using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Extension;

/// <summary>The population of a user's island, as migration, traces and checkpoints need it.</summary>
internal sealed class MemberList<TGene> : IPopulation
    where TGene : unmanaged, IEquatable<TGene>
{
    private readonly HashSet<Member<TGene>> _arrived = [];
    private long _immigrants;

    public List<Member<TGene>> Members { get; } = [];

    public int Count => Members.Count;

    public void WriteMember(int rank, Archive archive) => Kept(archive, Members[rank]);

    public void ReadImmigrant(int rank, Archive archive)
    {
        Member<TGene> immigrant = Kept(archive, null);
        _arrived.Add(immigrant);
        Members.RemoveRange(rank, rank < Count ? 1 : 0);
        Members.Insert(rank, immigrant);
    }

    public void Truncate(int count) => Members.RemoveRange(Math.Min(count, Count), Math.Max(0, Count - count));

    /// <summary>Sorts by cost. Equals keep their order, and a cost that is no number comes last.</summary>
    public void Rank()
    {
        Member<TGene>[] ranked =
            [.. Members.OrderBy(member => double.IsNaN(member.Cost) ? double.PositiveInfinity : member.Cost)];
        Members.Clear();
        Members.AddRange(ranked);
    }

    /// <summary>Counts the immigrants that selection has left.</summary>
    public void Naturalise()
    {
        _immigrants += Members.Count(_arrived.Contains);
        _arrived.Clear();
    }

    public Census? TakeCensus() => Count == 0 ? null : new(
        Members.Where(member => member.Feasible && double.IsFinite(member.Cost)).Average(member => (double?)member.Cost),
        Census.DiversityOf(Count, rank => Members[rank].Genes),
        _immigrants);

    public void KeepIn(Archive archive)
    {
        Member<TGene>?[] members = archive.Kept<Member<TGene>?>(Members, null, member => Kept(archive, member));
        Members.AddRange(archive.IsReading ? members.OfType<Member<TGene>>() : []);
    }

    private static Member<TGene> Kept(Archive archive, Member<TGene>? member) =>
        new(archive.Kept(member?.Genes ?? []), archive.Kept(member?.Cost ?? 0), archive.Kept(member?.Feasible ?? false));
}
