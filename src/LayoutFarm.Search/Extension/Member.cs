namespace LayoutFarm;

/// <summary>A solution in an island's population.</summary>
/// <typeparam name="TGene">A number, or a struct of numbers.</typeparam>
/// <param name="genes">Do not change them once the member is in a population.</param>
/// <param name="cost">What the island minimises, with any penalties. It decides who emigrates and who is displaced.</param>
/// <param name="feasible">Whether its layout is worth checking as a result.</param>
public sealed class Member<TGene>(TGene[] genes, double cost, bool feasible = true)
    where TGene : unmanaged, IEquatable<TGene>
{
    /// <summary>What <see cref="Island{TGene}.Decode"/> makes a layout of.</summary>
    public TGene[] Genes { get; } = genes;

    /// <summary>Lower is better.</summary>
    public double Cost { get; } = cost;

    /// <summary>Whether the island takes its layout to meet every constraint. The evaluator has the last word.</summary>
    public bool Feasible { get; } = feasible;
}
