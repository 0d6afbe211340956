namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>The three rows of a slicing chromosome (OroojlooyJadid and Firouz, section 3.1), as views of its genes.</summary>
internal readonly ref struct SlicingChromosome(Span<int> genes)
{
    private readonly Span<int> _genes = genes;

    public int Blocks { get; } = (genes.Length + 2) / 3;

    /// <summary>The departments and fillers, in sequence.</summary>
    public Span<int> Order => _genes[..Blocks];

    /// <summary>The gaps of that sequence, in the order in which they are sliced. Gap g follows position g.</summary>
    public Span<int> Slices => _genes.Slice(Blocks, Blocks - 1);

    /// <summary>For each gap, 0 for a horizontal slice and 1 for a vertical one.</summary>
    public Span<int> Orientations => _genes.Slice(2 * Blocks - 1, Blocks - 1);

    /// <summary>Which floor of its <see cref="SlicingSpace"/> it slices. This is a last gene, where there is a choice.</summary>
    public int Floor
    {
        get => ChoosesFloor ? _genes[^1] : 0;
        set => _genes[Length(Blocks, choosesFloor: false)..].Fill(value);
    }

    private bool ChoosesFloor => _genes.Length == Length(Blocks, choosesFloor: true);

    public static int Length(int blocks, bool choosesFloor) => 3 * blocks - 2 + (choosesFloor ? 1 : 0);
}
