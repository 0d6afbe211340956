using LayoutFarm.Binary;

namespace LayoutFarm.Search.Published.Genetics;

/// <summary>A chromosome with its score. Populations overwrite their individuals and never make new ones.</summary>
internal sealed class Individual(int length)
{
    public int[] Genes { get; } = new int[length];

    public float Cost { get; set; } = float.PositiveInfinity;

    /// <summary>How many departments break a shape limit.</summary>
    public int ShapeViolations { get; set; }

    /// <summary>Whether it has just arrived from another island.</summary>
    public bool IsImmigrant { get; set; }

    public void CopyFrom(Individual other)
    {
        other.Genes.CopyTo(Genes, 0);
        Cost = other.Cost;
        ShapeViolations = other.ShapeViolations;
    }

    /// <summary>Fewer shape violations win, and then the lower cost.</summary>
    public bool Beats(Individual other) =>
        float.IsPositiveInfinity(other.Cost)
        || (ShapeViolations == other.ShapeViolations ? Cost < other.Cost : ShapeViolations < other.ShapeViolations);

    public void KeepIn(Archive archive)
    {
        archive.Keep<int>(Genes);
        (Cost, ShapeViolations) = (archive.Kept(Cost), archive.Kept(ShapeViolations));
    }
}
