using LayoutFarm.Binary;

namespace LayoutFarm.Search.Islands;

/// <summary>An island's members, best first, as migration sees them.</summary>
internal interface IPopulation
{
    int Count { get; }

    void WriteMember(int rank, Archive archive);

    /// <summary>Reads an immigrant in place of a member, or at the rank <see cref="Count"/> as a new one.</summary>
    void ReadImmigrant(int rank, Archive archive);

    void Truncate(int count);
}
