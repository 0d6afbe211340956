using LayoutFarm.Statistics.Comparisons;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Studies.Analysis;

/// <summary>
/// Reduces runs to independent units. Runs that share a seed are not independent, so where a level meets several
/// settings of other factors (its strata), each block gives one value: the mean over the strata.
/// </summary>
internal static class ExperimentalUnits
{
    /// <summary>Strata count only where every level ran, and blocks only where they span those strata.</summary>
    public static Sample?[] ByBlock(Experiment experiment, IReadOnlyList<RankedLevel> entries, IReadOnlyList<int> others)
    {
        Observation[][] usable = [.. entries.Select(Usable)];
        HashSet<string> strata =
            [.. usable.SelectMany(runs => runs).Where(run => run.Value is not null).Select(run => run.Key(others))];
        foreach (Observation[] runs in usable.Where(runs => runs.Length > 0))
        {
            strata.IntersectWith(runs.Select(run => run.Key(others)));
        }

        return [.. entries.Zip(usable, (entry, runs) => SampleOf(entry, experiment.Paired,
            Blocks(runs.Where(run => strata.Contains(run.Key(others))))
                .Select(block => (block[0].Block, Means: Means(block)))
                .Where(block => block.Means.Length == strata.Count)
                .Select(block => (block.Block, block.Means.Average()))))];

        double[] Means(IEnumerable<Observation> block) =>
            [.. block.GroupBy(run => run.Key(others)).Select(same => Mean(experiment, same))];
    }

    /// <summary>The strata themselves as blocks, as Demšar (2006) compares methods over data sets.</summary>
    public static Sample?[] ByStratum(Experiment experiment, IReadOnlyList<RankedLevel> entries, IReadOnlyList<int> others)
    {
        var numbers = entries.SelectMany(entry => entry.Runs).Select(run => run.Key(others)).Distinct().Index()
            .ToDictionary(stratum => stratum.Item, stratum => stratum.Index);
        return [.. entries.Select(entry => SampleOf(entry, paired: true, Usable(entry)
            .GroupBy(run => numbers[run.Key(others)])
            .Select(stratum => (stratum.Key, Mean(experiment, stratum)))))];
    }

    // One block at a time. Grouping them all at once takes several times the memory of the runs.
    private static IEnumerable<List<Observation>> Blocks(IEnumerable<Observation> runs)
    {
        List<Observation> block = [];
        foreach (Observation run in runs.OrderBy(run => run.Block))
        {
            if (block.Count > 0 && block[0].Block != run.Block)
            {
                yield return block;
                block = [];
            }

            block.Add(run);
        }

        if (block.Count > 0)
        {
            yield return block;
        }
    }

    // A failed run says nothing about its level. An infeasible one says that the level did worse than any solution.
    private static Observation[] Usable(RankedLevel entry) =>
        [.. entry.Runs.Where(run => run.Value is not null || run.Status == RunStatus.Infeasible)];

    private static double Mean(Experiment experiment, IEnumerable<Observation> runs) =>
        runs.Average(run => run.Value ?? (experiment.Maximise ? double.NegativeInfinity : double.PositiveInfinity));

    private static Sample? SampleOf(RankedLevel entry, bool paired, IEnumerable<(int Block, double Value)> found)
    {
        (int Block, double Value)[] units = [.. found.OrderBy(unit => unit.Block)];
        return units.Any(unit => double.IsFinite(unit.Value))
            ? new(entry.Name, [.. units.Select(unit => unit.Value)], paired ? [.. units.Select(unit => unit.Block)] : null)
            : null;
    }
}
