using LayoutFarm.Binary;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;

namespace LayoutFarm.Search.Published.Genetics;

/// <summary>A list of individuals which grows, ranks and shrinks without allocating, once it has been at its largest.</summary>
internal sealed class Population(int genes) : IPopulation
{
    private Individual[] _members = [];
    private long[] _keys = [];
    private long _immigrants;

    public int Count { get; private set; }

    public Individual this[int rank] => _members[rank];

    /// <summary>Appends an individual for the caller to fill in.</summary>
    public Individual Add()
    {
        if (Count == _members.Length)
        {
            _members = [.. _members, .. Enumerable.Range(0, 1 + Count / 4).Select(_ => new Individual(genes))];
            _keys = new long[_members.Length];
        }

        _members[Count].IsImmigrant = false;
        return _members[Count++];
    }

    public void Truncate(int count) => Count = Math.Min(Count, count);

    /// <summary>
    /// Sorts by cost plus a penalty for each shape violation. Equals keep their order, whatever sort the runtime uses.
    /// </summary>
    public void Rank(float penalty = 0)
    {
        for (int i = 0; i < Count; i++)
        {
            int bits = BitConverter.SingleToInt32Bits(_members[i].Cost + _members[i].ShapeViolations * penalty);
            _keys[i] = ((long)(bits < 0 ? bits ^ int.MaxValue : bits) << 32) + i;
        }

        _keys.AsSpan(0, Count).Sort(_members.AsSpan(0, Count));
    }

    /// <summary>In a ranked population, moves each individual that scores the same as the one before to the back.</summary>
    public void DemoteDuplicates()
    {
        for (int i = 1, last = 0; i < Count; i++)
        {
            if (_members[i].Cost != _members[last].Cost || _members[i].ShapeViolations != _members[last].ShapeViolations)
            {
                last++;
                (_members[last], _members[i]) = (_members[i], _members[last]);
            }
        }
    }

    public void WriteMember(int rank, Archive archive) => _members[rank].KeepIn(archive);

    public void ReadImmigrant(int rank, Archive archive)
    {
        Individual immigrant = rank == Count ? Add() : _members[rank];
        immigrant.KeepIn(archive);
        immigrant.IsImmigrant = true;
    }

    /// <summary>Counts the immigrants that selection has left, who are ordinary members from now on.</summary>
    public void Naturalise()
    {
        foreach (Individual member in _members.AsSpan(0, Count))
        {
            _immigrants += member.IsImmigrant ? 1 : 0;
            member.IsImmigrant = false;
        }
    }

    /// <param name="unit">The objective of a cost of one.</param>
    public Census? TakeCensus(double unit) => Count == 0 ? null : new(
        _members.Take(Count).Where(member => member.ShapeViolations == 0).Average(member => (double?)member.Cost) * unit,
        Census.DiversityOf(Count, rank => _members[rank].Genes),
        _immigrants);

    public void KeepIn(Archive archive)
    {
        for (int rank = 0, count = archive.Kept(Count); rank < count; rank++)
        {
            (rank == Count ? Add() : _members[rank]).KeepIn(archive);
        }
    }
}
