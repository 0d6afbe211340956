using LayoutFarm.Search.Model.Kernels;

namespace LayoutFarm.Search.Engines.Aisles.Needs;

/// <summary>
/// The weights between the ends of trips, laid out for vectors. An end is a department, or the way into one whose doors are
/// one-way. Each end has a block of weights for every eight neighbouring ends that it has any link with.
/// </summary>
internal sealed class LinkBlocks
{
    public const int Lanes = 8;

    public LinkBlocks(int ends, PairWeight[] links)
    {
        int across = (ends + Lanes - 1) / Lanes;
        Stride = across * Lanes;
        ILookup<int, PairWeight> at = links.Concat(links.Select(link => link with { A = link.B, B = link.A }))
            .ToLookup(link => link.A);

        // Loops of one length are quicker than slightly shorter ones of many lengths.
        int[][] blocks = [.. Enumerable.Range(0, ends)
            .Select(end => at[end].Select(link => link.B / Lanes).Distinct().Order().ToArray())
            .Select(used => 2 * used.Length >= across ? [.. Enumerable.Range(0, across)] : used)];
        FirstBlock = new int[ends + 1];
        for (int end = 0; end < ends; end++)
        {
            FirstBlock[end + 1] = FirstBlock[end] + blocks[end].Length;
        }

        Columns = [.. blocks.SelectMany(own => own).Select(block => block * Lanes)];
        Weights = new float[Columns.Length * Lanes];
        Slots = [.. Enumerable.Range(0, ends)
            .Select(end => at[end].Select(link => (Slot(link.A, link.B), Slot(link.B, link.A))).ToArray())];
        foreach (PairWeight link in at.SelectMany(own => own))
        {
            Weights[Slot(link.A, link.B)] = (float)link.Weight;
        }

        int Slot(int from, int to) => (FirstBlock[from] + Array.BinarySearch(blocks[from], to / Lanes)) * Lanes + to % Lanes;
    }

    public int Ends => Slots.Length;

    /// <summary>The ends, rounded up to whole blocks.</summary>
    public int Stride { get; }

    /// <summary>For each end, and once more after the last.</summary>
    public int[] FirstBlock { get; }

    /// <summary>For each block, the end that its first weight leads to.</summary>
    public int[] Columns { get; }

    public float[] Weights { get; }

    /// <summary>For each end, where each of its links lies among the weights: in its own blocks, and in its partner's.</summary>
    public (int Own, int Partners)[][] Slots { get; }
}
