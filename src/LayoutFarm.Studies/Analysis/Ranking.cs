using LayoutFarm.Statistics.Comparisons;

namespace LayoutFarm.Studies.Analysis;

/// <summary>The combinations of some factors' levels, best first, each with its verdict.</summary>
/// <param name="Factors">The positions of the factors that are ranked.</param>
/// <param name="Levels">Those that were compared, then those that a race dropped, then those with nothing to compare.</param>
/// <param name="Comparison">Null when no entry has a solution, or when the entries are different problems.</param>
/// <param name="OverStrata">Whether the blocks are the levels of the other factors, for want of replicates.</param>
internal sealed record Ranking(
    IReadOnlyList<int> Factors, IReadOnlyList<RankedLevel> Levels, Comparison? Comparison, bool OverStrata)
{
    /// <summary>The best entry and those that cannot be told from it.</summary>
    public IReadOnlyList<RankedLevel> Leaders => field ??= [.. Levels.Where(level => level.Leads)];

    public static Ranking Of(Experiment experiment) =>
        Of(experiment, experiment.Scaled, experiment.Compared is [] ? [0] : experiment.Compared);

    /// <param name="experiment">The design.</param>
    /// <param name="runs">Some or all of its scaled runs.</param>
    /// <param name="factors">The factors to rank. The runs are averaged over the others.</param>
    /// <param name="overStrata">Makes the levels of the other factors the blocks, even where there are replicates.</param>
    public static Ranking Of(
        Experiment experiment, IEnumerable<Observation> runs, IReadOnlyList<int> factors, bool overStrata = false)
    {
        int[] others = [.. Enumerable.Range(0, experiment.Factors.Count).Except(factors)];
        RankedLevel[] levels = [.. runs.GroupBy(run => run.Key(factors))
            .Select(same => new RankedLevel(experiment.Name(same.First().Levels, factors), [.. same]))];
        Sample?[] samples = ExperimentalUnits.ByBlock(experiment, levels, others);
        overStrata |= !samples.Any(sample => sample?.Values.Length > 1)
            && levels.Any(level => level.Runs.DistinctBy(run => run.Key(others)).Skip(1).Any());
        levels = [.. levels.Zip(overStrata ? ExperimentalUnits.ByStratum(experiment, levels, others) : samples, (level, sample) =>
            level with
            {
                Sample = sample,
                Verdict = sample is not null && experiment.IsDropped(level.Runs[0]) ? Verdict.Dropped : Verdict.Unranked,
            })];

        ILookup<bool, RankedLevel> racing = levels.ToLookup(level => level is { Sample: not null, Verdict: not Verdict.Dropped });
        if (experiment.Compared is [] || !racing.Contains(true))
        {
            return new(factors, levels, null, overStrata);
        }

        RankedLevel[] compared = [.. racing[true]];
        var comparison = new Comparison(
            [.. compared.Select(level => level.Sample!)], experiment.Plan.Alpha, experiment.Maximise, experiment.Plan.Lead);
        IEnumerable<RankedLevel> rest = racing[false]
            .OrderBy(level => level.Sample is null)
            .ThenByDescending(level => level.Runs.Count)
            .ThenBy(level => (experiment.Maximise ? -1 : 1) * level.Sample?.Summary.Mean);
        return new(factors, [.. Judged(compared, comparison), .. rest], comparison, overStrata);
    }

    private static IEnumerable<RankedLevel> Judged(RankedLevel[] levels, Comparison comparison)
    {
        HashSet<int> leaders = [.. comparison.Leaders];
        return comparison.Order.Select(i => levels[i] with
        {
            Verdict = i == comparison.Best ? Verdict.Best
                : !leaders.Contains(i) ? Verdict.Worse
                : comparison.Basis == VerdictBasis.Constant || comparison.AgainstBest.ContainsKey(i) ? Verdict.Tied
                : Verdict.Untested,
            P = comparison.AgainstBest.TryGetValue(i, out double p) ? p : null,
            MeanRank = comparison.MeanRanks[i],
        });
    }
}
