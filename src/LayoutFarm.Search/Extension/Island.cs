using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Extension;

namespace LayoutFarm;

/// <summary>One population of a <see cref="SearchMethod"/>. Derive from <see cref="Island{TGene}"/>.</summary>
public abstract class Island
{
    private protected Island()
    {
    }

    internal abstract IIsland Host(IslandContext context);
}

/// <summary>
/// A population that evolves a generation at a time. Its course must depend only on its <see cref="IslandContext"/>, its
/// population and what it saves, so that a run gives the same result wherever its islands are.
/// </summary>
/// <typeparam name="TGene">A number, or a struct of numbers.</typeparam>
public abstract class Island<TGene> : Island
    where TGene : unmanaged, IEquatable<TGene>
{
    /// <summary>Makes the next generation, or from an empty population the first. It should take well under a second.</summary>
    /// <param name="population">Change it in place. It comes sorted, best first, with any immigrants among it.</param>
    public abstract void Evolve(List<Member<TGene>> population);

    /// <summary>The layout that some genes stand for. It must draw no random number and change no state.</summary>
    public abstract Layout Decode(TGene[] genes);

    /// <summary>Writes any state of your own for a checkpoint. The population and the random stream are saved for you.</summary>
    public virtual void Save(BinaryWriter writer)
    {
    }

    /// <summary>Reads what <see cref="Save"/> wrote into a new island.</summary>
    public virtual void Restore(BinaryReader reader)
    {
    }

    internal override IIsland Host(IslandContext context) => new HostedIsland<TGene>(this, context);
}
