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

    public void WriteMember(int rank, BinaryWriter writer)
    {
        writer.WriteArray<TGene>(Members[rank].Genes);
        writer.Write(Members[rank].Cost);
        writer.Write(Members[rank].Feasible);
    }

    public void ReadImmigrant(int rank, BinaryReader reader)
    {
        Member<TGene> immigrant = ReadMember(reader);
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

    public void Save(BinaryWriter writer)
    {
        writer.Write(Count);
        for (int rank = 0; rank < Count; rank++)
        {
            WriteMember(rank, writer);
        }
    }

    public void Restore(BinaryReader reader)
    {
        Members.Clear();
        Members.AddRange(Enumerable.Range(0, reader.ReadInt32()).Select(_ => ReadMember(reader)));
    }

    private static Member<TGene> ReadMember(BinaryReader reader) =>
        new(reader.ReadArray<TGene>(), reader.ReadDouble(), reader.ReadBoolean());
}
