using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Analysis;

/// <summary>A run by its place in a design. Its value is infinite if it has no solution.</summary>
internal readonly record struct UnitRun(int Block, int Stratum, int Level, double Value);

/// <summary>
/// Reduces paired runs to one value for each level in each block: the mean over the block's strata. With runs that have no
/// solution, rank tests get the mean of the runs' ranks instead, in which those come last. Where levels lack different strata of
/// a block, the samples keep the parts of their means, so that each pair is compared on those it shares.
/// </summary>
internal sealed class BlockMeans
{
    private readonly UnitRun[] _runs;
    private readonly double _unsolved;
    private readonly Dictionary<int, double> _strata;
    private readonly double _grandMean;

    /// <param name="runs">In any order. They are sorted in place.</param>
    /// <param name="unsolved">The infinity that stands for no solution.</param>
    public BlockMeans(UnitRun[] runs, double unsolved)
    {
        int sign = Math.Sign(unsolved);
        Array.Sort(runs, (a, b) =>
            (a.Block, a.Stratum, a.Level, sign * a.Value).CompareTo((b.Block, b.Stratum, b.Level, sign * b.Value)));
        _runs = runs;
        _unsolved = unsolved;
        _strata = runs.Where(run => double.IsFinite(run.Value))
            .GroupBy(run => run.Stratum, run => run.Value)
            .ToDictionary(values => values.Key, values => new Summary(values).Mean);
        _grandMean = _strata.Values.DefaultIfEmpty().Average();
    }

    private IEnumerable<Cell[]> Blocks => Spans(_runs, run => run.Block)
        .Select(block => Spans(block, run => run.Stratum).SelectMany(Cells).ToArray());

    public Sample[] Samples(IReadOnlyList<string> names, double origin)
    {
        bool ragged = _runs.Any(run => run.Stratum != _runs[0].Stratum) && Blocks.Any(IsRagged);
        Unit[] units = [.. Blocks.SelectMany(Units)];
        bool averaged = ragged || units.Length < _runs.Length;
        double[] values = [.. units.Select(unit => unit.Mean)];
        values = averaged || _strata.Count > 1 ? RoundingNoise.RemoveFromMeans(values, origin + Math.Abs(_grandMean)) : values;
        double[]? scores = averaged && _runs.Any(run => double.IsInfinity(run.Value))
            ? RoundingNoise.RemoveFromMeans([.. units.Select(unit => unit.Score)], origin: 1)
            : null;
        ILookup<int, int> byLevel = Enumerable.Range(0, units.Length).ToLookup(i => units[i].Level);
        ILookup<int, Cell>? parts = ragged ? Blocks.SelectMany(cells => cells).ToLookup(cell => cell.Level) : null;
        return [.. names.Select((name, level) =>
            new Sample(name, [.. byLevel[level].Select(i => values[i])], [.. byLevel[level].Select(i => units[i].Block)])
            {
                Scores = scores is null ? null : [.. byLevel[level].Select(i => scores[i])],
                Parts = Parts(parts?[level], cell => cell.Mean),
                ScoreParts = Parts(scores is null ? null : parts?[level], cell => cell.Score),
                Origin = origin,
            })];
    }

    private static BlockParts? Parts(IEnumerable<Cell>? cells, Func<Cell, double?> value) => cells is null ? null
        : new([.. cells.Where(cell => value(cell) is not null).Select(cell => (cell.Block, cell.Stratum, value(cell)!.Value))]);

    // Whether its levels differ in the strata that they ran on, or in those that they solved.
    private static bool IsRagged(Cell[] block) => new[] { block, Array.FindAll(block, cell => cell.Mean is not null) }
        .Any(cells =>
            cells.Length < cells.DistinctBy(cell => cell.Level).Count() * cells.DistinctBy(cell => cell.Stratum).Count());

    // One span at a time. Grouping them all at once takes several times the memory of the runs.
    private static IEnumerable<ArraySegment<UnitRun>> Spans(ArraySegment<UnitRun> runs, Func<UnitRun, int> key)
    {
        for (int start = 0, end = 0; start < runs.Count; start = end)
        {
            while (end < runs.Count && key(runs[end]) == key(runs[start]))
            {
                end++;
            }

            yield return runs[start..end];
        }
    }

    // A stratum's own mean is taken out first, so that a block does not look better for lacking a hard one.
    private IEnumerable<Unit> Units(Cell[] block)
    {
        Func<IEnumerable<Cell>, double?> mean = IsRagged(block) ? Matched(block) : cells => cells.Average(Adjusted);
        return block.GroupBy(cell => cell.Level)
            .Select(cells => new Unit(block[0].Block, cells.Key, mean(cells) ?? _unsolved, cells.Average(cell => cell.Score)));
    }

    private double? Adjusted(Cell cell) => cell.Mean - (_strata.GetValueOrDefault(cell.Stratum) - _grandMean);

    // A level stands as far from the block's mean as it stands from its rivals, in the strata where it has any.
    private Func<IEnumerable<Cell>, double?> Matched(Cell[] block)
    {
        double? centre = block.Average(Adjusted);
        var rivals = block.Where(cell => cell.Mean is not null).GroupBy(cell => cell.Stratum, cell => cell.Mean)
            .ToDictionary(means => means.Key, means => means.Count() > 1 ? means.Average() : null);
        return cells => cells.All(cell => cell.Mean is null)
            ? null
            : centre + (cells.Average(cell => cell.Mean - rivals.GetValueOrDefault(cell.Stratum)) ?? 0);
    }

    private static IEnumerable<Cell> Cells(ArraySegment<UnitRun> peers)
    {
        double[] ranks = Ranks.Of(peers.Select(run => run.Value));
        foreach (ArraySegment<UnitRun> cell in Spans(peers, run => run.Level))
        {
            double? mean = cell.Average(run => double.IsFinite(run.Value) ? run.Value : (double?)null);
            double rank = ranks.Skip(cell.Offset - peers.Offset).Take(cell.Count).Average();
            yield return new(cell[0].Block, cell[0].Stratum, cell[0].Level, mean, rank / (peers.Count + 1) - 0.5);
        }
    }

    private readonly record struct Cell(int Block, int Stratum, int Level, double? Mean, double Score);

    private readonly record struct Unit(int Block, int Level, double Mean, double Score);
}
