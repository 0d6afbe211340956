using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Designs;

/// <summary>
/// Runs that can all go at once. No cell and replicate occurs twice in a study, though two cells may share a
/// <see cref="RunKey"/>. A round without batches only records a decision; a schedule may derive a round to carry more.
/// </summary>
/// <param name="Ranges">Its cells may be new ones, numbered on from <see cref="Study.Cells"/>.</param>
/// <param name="Reason">A sentence that says why these runs, for the progress display and the report.</param>
internal record Round(IReadOnlyList<ReplicateRange> Ranges, string Reason)
{
    public long RunCount => Ranges.Sum(range => (long)range.Count);

    /// <summary>The same replicates of several cells.</summary>
    public static Round Of(IEnumerable<Cell> cells, int first, int last, string reason) =>
        new([.. cells.Select(cell => new ReplicateRange(cell, first, last))], reason);

    /// <summary>Replicate by replicate, so that partial results are balanced.</summary>
    public IEnumerable<(Cell Cell, int Replicate)> Runs()
    {
        int longest = Ranges.Select(range => range.Count).DefaultIfEmpty().Max();
        return Enumerable.Range(0, longest).SelectMany(offset =>
            Ranges.Where(range => offset < range.Count).Select(range => (range.Cell, range.First + offset)));
    }
}

/// <summary>A cell's replicates from <paramref name="First"/> to <paramref name="Last"/>, both included.</summary>
internal sealed record ReplicateRange(Cell Cell, int First, int Last)
{
    public int Count => Last - First + 1;
}
