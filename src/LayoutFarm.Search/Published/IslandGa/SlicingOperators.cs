using LayoutFarm.Numerics;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Model.Kernels;
using LayoutFarm.Search.Published.Genetics;

namespace LayoutFarm.Search.Published.IslandGa;

/// <summary>How slicing chromosomes begin, cross and mutate (OroojlooyJadid and Firouz, sections 3.2.1 to 3.2.3).</summary>
internal sealed class SlicingOperators(PairWeight[] pairs, MethodSettings settings, Rng rng)
{
    private readonly PairWeight[] _heaviestPairs = HeaviestPairs(pairs);
    private readonly double _seededShare = settings.Get(IslandGaMethod.SeededShare);
    private readonly double _twoPointShare = settings.Get(IslandGaMethod.TwoPointShare);
    private readonly int _margin = settings.Get(IslandGaMethod.MutationMargin);

    public void Start(SlicingChromosome rows)
    {
        rows.Floor = 0;
        rng.FillPermutation(rows.Order);
        rng.FillPermutation(rows.Slices);
        foreach (ref int orientation in rows.Orientations)
        {
            orientation = rng.Below(2);
        }

        int n = rows.Blocks;
        if (rng.Unit() >= _seededShare || _heaviestPairs is not [var heaviest, ..])
        {
            return;
        }

        // The last slice of all parts the two departments at the end, so they are neighbours.
        PutPair(rows.Order, heaviest, n - 2);
        Put(rows.Slices, n - 2, n - 2);
        if (_heaviestPairs is [_, var next])
        {
            // The two at the start are cut off together just before they are parted.
            PutPair(rows.Order, next, 0);
            int step = rng.Below(n - 2);
            step = step < n - 3 ? step : rng.Coin() ? n - 4 : 0;
            Put(rows.Slices, 1, step);
            Put(rows.Slices, 0, step + 1);
        }
    }

    public void Cross(SlicingChromosome donor, SlicingChromosome mate, SlicingChromosome child)
    {
        int n = donor.Blocks;
        int a = rng.Below(n + 1);
        int b = rng.Unit() < _twoPointShare ? rng.Below(n + 1) : 0;
        int start = Math.Min(a, b);
        int end = Math.Max(a, b);
        Crossover.KeepOrder(donor.Order, mate.Order, start, end, child.Order);
        start = Math.Min(start, n - 1);
        end = Math.Min(end, n - 1);
        Crossover.KeepOrder(donor.Slices, mate.Slices, start, end, child.Slices);
        mate.Orientations.CopyTo(child.Orientations);
        donor.Orientations[start..end].CopyTo(child.Orientations[start..]);
        child.Floor = donor.Floor;
    }

    /// <summary>
    /// Changes a random choice of the rows. An exchange cannot alter how many slices are vertical, so an orientation
    /// flips instead.
    /// </summary>
    public void Mutate(SlicingChromosome rows)
    {
        int chosen = rows.Blocks > 1 ? 1 + rng.Below(7) : 0;
        if ((chosen & 1) != 0)
        {
            rng.SwapTwo(rows.Blocks >= 2 * _margin + 2 ? rows.Order[_margin..^_margin] : rows.Order);
        }

        if ((chosen & 2) != 0)
        {
            rng.SwapTwo(rows.Slices);
        }

        if ((chosen & 4) != 0)
        {
            rows.Orientations[rng.Below(rows.Blocks - 1)] ^= 1;
        }
    }

    // The pair with the most flow, and the next that shares no department with it, as far as they exist.
    private static PairWeight[] HeaviestPairs(PairWeight[] weights)
    {
        PairWeight[] ranked = [.. weights.Where(pair => pair.Weight > 0).OrderByDescending(pair => pair.Weight)];
        return ranked is [var top, ..]
            ? [top, .. ranked.Where(pair => pair.A != top.A && pair.A != top.B && pair.B != top.A && pair.B != top.B).Take(1)]
            : [];
    }

    private static void Put(Span<int> row, int gene, int position)
    {
        row[row.IndexOf(gene)] = row[position];
        row[position] = gene;
    }

    private void PutPair(Span<int> order, PairWeight pair, int position)
    {
        int turn = rng.Below(2);
        Put(order, pair.A, position + turn);
        Put(order, pair.B, position + 1 - turn);
    }
}
