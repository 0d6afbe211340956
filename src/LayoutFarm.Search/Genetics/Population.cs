using LayoutFarm.Binary;

namespace LayoutFarm.Search.Genetics;

/// <summary>A list of individuals with a fixed capacity, which grows, ranks and shrinks without allocating.</summary>
internal sealed class Population(int capacity, int genes)
{
    private readonly Individual[] _members = [.. Enumerable.Range(0, capacity).Select(_ => new Individual(genes))];
    private readonly long[] _keys = new long[capacity];

    public int Count { get; private set; }

    public Individual this[int rank] => _members[rank];

    /// <summary>Appends an individual for the caller to fill in.</summary>
    public Individual Add() => _members[Count++];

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

    /// <summary>Writes the first individuals, as migrants or for a checkpoint.</summary>
    public void Save(BinaryWriter writer, int most = int.MaxValue)
    {
        int count = Math.Min(most, Count);
        writer.Write(count);
        for (int i = 0; i < count; i++)
        {
            _members[i].Save(writer);
        }
    }

    /// <summary>Appends what <see cref="Save"/> wrote, or only the first of it.</summary>
    public void Admit(BinaryReader reader, int most = int.MaxValue)
    {
        for (int left = Math.Min(most, reader.ReadInt32()); left > 0; left--)
        {
            Add().Restore(reader);
        }
    }

    public void Admit(byte[] migrants, int most = int.MaxValue)
    {
        if (migrants.Length > 0)
        {
            using BinaryReader reader = Bytes.Reader(migrants);
            Admit(reader, most);
        }
    }
}
