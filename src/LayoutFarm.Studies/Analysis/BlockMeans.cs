using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Statistics.Descriptive;

namespace LayoutFarm.Studies.Analysis;

/// <summary>A run by its place in a design. Its value is infinite if it has no solution.</summary>
internal readonly record struct UnitRun(int Block, int Stratum, int Level, double Value);

/// <summary>
/// Reduces paired runs to one value for each level in each block: the mean over the block's strata. A run that is missing or has
/// no solution takes only itself out of that mean. For rank tests, the block then gives the mean of its runs' ranks, in which a
/// run without a solution comes last.
/// </summary>
internal sealed class BlockMeans
{
    private readonly UnitRun[] _runs;
    private readonly double _unsolved;
    private readonly Dictionary<int, double> _strata;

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
    }

    public Sample[] Samples(IReadOnlyList<string> names, double origin)
    {
        double grandMean = _strata.Values.DefaultIfEmpty().Average();
        Unit[] units = [.. Spans(_runs, run => run.Block).SelectMany(block => Units(block, grandMean))];
        bool averaged = units.Length < _runs.Length;
        double[] values = [.. units.Select(unit => unit.Mean)];
        values = averaged || _strata.Count > 1 ? RoundingNoise.RemoveFromMeans(values, origin + Math.Abs(grandMean)) : values;
        double[]? scores = averaged && _runs.Any(run => double.IsInfinity(run.Value))
            ? RoundingNoise.RemoveFromMeans([.. units.Select(unit => unit.Score)], origin: 1)
            : null;
        ILookup<int, int> byLevel = Enumerable.Range(0, units.Length).ToLookup(i => units[i].Level);
        return [.. names.Select((name, level) =>
            new Sample(name, [.. byLevel[level].Select(i => values[i])], [.. byLevel[level].Select(i => units[i].Block)])
            {
                Scores = scores is null ? null : [.. byLevel[level].Select(i => scores[i])],
                Origin = origin,
            })];
    }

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
    private IEnumerable<Unit> Units(ArraySegment<UnitRun> block, double grandMean) =>
        Spans(block, run => run.Stratum).SelectMany(Cells).GroupBy(cell => cell.Level).Select(cells =>
        {
            double? mean = cells.Average(cell => cell.Mean - (_strata.GetValueOrDefault(cell.Stratum) - grandMean));
            return new Unit(block[0].Block, cells.Key, mean ?? _unsolved, cells.Average(cell => cell.Score));
        });

    private static IEnumerable<(int Level, int Stratum, double? Mean, double Score)> Cells(ArraySegment<UnitRun> peers)
    {
        double[] ranks = Ranks.Of(peers.Select(run => run.Value));
        foreach (ArraySegment<UnitRun> cell in Spans(peers, run => run.Level))
        {
            double? mean = cell.Average(run => double.IsFinite(run.Value) ? run.Value : (double?)null);
            double rank = ranks.Skip(cell.Offset - peers.Offset).Take(cell.Count).Average();
            yield return (cell[0].Level, cell[0].Stratum, mean, rank / (peers.Count + 1) - 0.5);
        }
    }

    private readonly record struct Unit(int Block, int Level, double Mean, double Score);
}
