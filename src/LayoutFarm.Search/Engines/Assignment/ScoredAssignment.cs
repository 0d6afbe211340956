using LayoutFarm.Binary;

namespace LayoutFarm.Search.Engines.Assignment;

/// <summary>An assignment that is kept, with its cost.</summary>
internal sealed class ScoredAssignment(int size)
{
    /// <summary>Each department's location.</summary>
    public int[] Places { get; } = new int[size];

    public double Cost { get; private set; } = double.PositiveInfinity;

    public void Set(ReadOnlySpan<int> places, double cost)
    {
        places.CopyTo(Places);
        Cost = cost;
    }

    /// <summary>Takes the assignment if it is cheaper.</summary>
    public void Offer(ReadOnlySpan<int> places, double cost)
    {
        if (cost < Cost)
        {
            Set(places, cost);
        }
    }

    public void KeepIn(Archive archive)
    {
        archive.Keep<int>(Places);
        Cost = archive.Kept(Cost);
    }
}
