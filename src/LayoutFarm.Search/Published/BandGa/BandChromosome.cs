using LayoutFarm.Numerics;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.BandGa;

/// <summary>
/// The chromosome of Wang, Hu and Ku (figure 3), as a view of its genes. Its second segment, the areas, always follows
/// the sequence and so is not stored; the last three are positions among the <see cref="BandAlleles"/>.
/// </summary>
internal readonly ref struct BandChromosome(Span<int> genes)
{
    private const int Choices = 3;

    private readonly Span<int> _genes = genes;

    public Span<int> Sequence => _genes[..^Choices];

    public ref int Site => ref _genes[^3];

    public ref int Direction => ref _genes[^2];

    public ref int Band => ref _genes[^1];

    public static int Length(int departments) => departments + Choices;

    /// <summary>The genes as the paper counts them for its mutation rate: areas too, and two for the site.</summary>
    public static int Counted(int departments) => 2 * departments + 4;

    public void Start(BandAlleles choices, Rng rng)
    {
        rng.FillPermutation(Sequence);
        Site = rng.Below(choices.Sites.Length);
        Direction = rng.Below(choices.Directions.Length);
        Band = rng.Below(choices.DistinctBands(Site, Direction));
    }

    /// <summary>Figure 4: the site, the direction and the band come with the tail.</summary>
    public void Cross(BandChromosome head, BandChromosome tail, int point)
    {
        Crossover.KeepPlaces(head.Sequence, tail.Sequence, point, Sequence);
        tail._genes[^Choices..].CopyTo(_genes[^Choices..]);
    }

    /// <summary>Mutates one gene. A department, or its area, changes places with another (figure 5).</summary>
    public void Mutate(BandAlleles choices, Rng rng)
    {
        switch (rng.Below(Counted(Sequence.Length)))
        {
            case 0 or 1:
                Site = rng.Below(choices.Sites.Length);
                break;
            case 2:
                Direction = (Direction + 1) % choices.Directions.Length;
                break;
            case 3:
                Band = rng.Below(choices.DistinctBands(Site, Direction));
                break;
            default:
                rng.SwapTwo(Sequence);
                break;
        }
    }
}
