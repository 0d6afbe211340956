using System.Runtime.CompilerServices;
using LayoutFarm.Binary;
using LayoutFarm.Search.Engines.Slicing.Trees;

namespace LayoutFarm.Search.Engines.Slicing.Chains;

/// <summary>The cheapest feasible tree of those it was shown.</summary>
internal sealed class BestTree(SlicingLandscape landscape)
{
    private readonly SlicingLayout _exact = new(landscape.Model);

    public SlicingTree Tree { get; } = new(landscape.Model);

    /// <summary>As the landscape's kernel counts it; infinity until there is a tree.</summary>
    public float Cost { get; private set; } = float.PositiveInfinity;

    /// <summary>The cost in the problem's own units.</summary>
    public double Objective => Cost * landscape.Cost.Unit;

    /// <summary>The layout of the best tree, or of <paramref name="closest"/> while there is none.</summary>
    public RectangleLayout LayoutOr(SlicingTree closest) => _exact.Of(float.IsFinite(Cost) ? Tree : closest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Consider(SlicingTree tree, float cost)
    {
        if (cost < Cost && _exact.Fits(tree))
        {
            Cost = cost;
            Tree.CopyFrom(tree);
        }
    }

    public void KeepIn(Archive archive)
    {
        Cost = archive.Kept(Cost);
        archive.Keep<byte>(Tree.State);
    }
}
