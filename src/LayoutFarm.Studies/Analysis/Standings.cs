using LayoutFarm.Statistics;

namespace LayoutFarm.Studies;

/// <summary>The combinations of some factors' levels, best first, each with its verdict.</summary>
/// <param name="Factors">The positions of the factors that are ranked.</param>
/// <param name="Entries">Those that were compared, then those that a race dropped, then those with nothing to compare.</param>
/// <param name="Comparison">Null when no entry has a solution, or when the entries are different problems.</param>
/// <param name="OverStrata">Whether the blocks are the levels of the other factors, for want of replicates.</param>
internal sealed record Standings(
    IReadOnlyList<int> Factors, IReadOnlyList<Entry> Entries, Comparison? Comparison, bool OverStrata)
{
    /// <summary>The best entry and those that cannot be told from it.</summary>
    public IReadOnlyList<Entry> Leaders => field ??= [.. Entries.Where(entry => entry.Leads)];

    public static Standings Of(Experiment experiment) =>
        Of(experiment, experiment.Scaled, experiment.Compared is [] ? [0] : experiment.Compared);

    /// <param name="experiment">The design.</param>
    /// <param name="runs">Some or all of its scaled runs.</param>
    /// <param name="factors">The factors to rank. The runs are averaged over the others.</param>
    /// <param name="overStrata">Makes the levels of the other factors the blocks, even where there are replicates.</param>
    public static Standings Of(
        Experiment experiment, IEnumerable<Observation> runs, IReadOnlyList<int> factors, bool overStrata = false)
    {
        int[] others = [.. Enumerable.Range(0, experiment.Factors.Count).Except(factors)];
        Entry[] entries = [.. runs.GroupBy(run => run.Key(factors))
            .Select(same => new Entry(experiment.Name(same.First().Levels, factors), [.. same]))];
        Sample?[] samples = Units.ByBlock(experiment, entries, others);
        overStrata |= !samples.Any(sample => sample?.Values.Length > 1)
            && entries.Any(entry => entry.Runs.DistinctBy(run => run.Key(others)).Skip(1).Any());
        entries = [.. entries.Zip(overStrata ? Units.ByStratum(experiment, entries, others) : samples, (entry, sample) =>
            entry with
            {
                Sample = sample,
                Verdict = sample is not null && experiment.IsDropped(entry.Runs[0]) ? Verdict.Dropped : Verdict.Unranked,
            })];

        ILookup<bool, Entry> racing = entries.ToLookup(entry => entry is { Sample: not null, Verdict: not Verdict.Dropped });
        if (experiment.Compared is [] || !racing.Contains(true))
        {
            return new(factors, entries, null, overStrata);
        }

        Entry[] compared = [.. racing[true]];
        var comparison = new Comparison(
            [.. compared.Select(entry => entry.Sample!)], experiment.Plan.Alpha, experiment.Maximise, experiment.Plan.Lead);
        IEnumerable<Entry> rest = racing[false]
            .OrderBy(entry => entry.Sample is null)
            .ThenByDescending(entry => entry.Runs.Count)
            .ThenBy(entry => (experiment.Maximise ? -1 : 1) * entry.Sample?.Summary.Mean);
        return new(factors, [.. Judged(compared, comparison), .. rest], comparison, overStrata);
    }

    private static IEnumerable<Entry> Judged(Entry[] entries, Comparison comparison)
    {
        HashSet<int> leaders = [.. comparison.Leaders];
        return comparison.Order.Select(i => entries[i] with
        {
            Verdict = i == comparison.Best ? Verdict.Best
                : !leaders.Contains(i) ? Verdict.Worse
                : comparison.Basis == Basis.Constant || comparison.AgainstBest.ContainsKey(i) ? Verdict.Tied
                : Verdict.Untested,
            P = comparison.AgainstBest.TryGetValue(i, out double p) ? p : null,
            MeanRank = comparison.MeanRanks[i],
        });
    }
}
