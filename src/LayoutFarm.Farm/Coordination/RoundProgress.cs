namespace LayoutFarm.Farm;

/// <summary>Ticks off the missing runs of a course as they are stored.</summary>
internal sealed class RoundProgress
{
    private readonly HashSet<RunKey> _missing;

    public RoundProgress(StudyCourse course, Ledger ledger)
    {
        Course = course;
        Tally = course.Tally;
        _missing = [.. course.Missing.Select(run => run.Key)];
        foreach (RunSpec run in course.Missing)
        {
            if (ledger.Runs.TryGetValue(run.Key, out LedgerEntry? entry))
            {
                Count(entry.Key, entry.Result);
            }
        }
    }

    public StudyCourse Course { get; }

    public Tally Tally { get; private set; }

    public bool Complete => _missing.Count == 0;

    public RunSpec[] Missing => [.. Course.Missing.Where(run => _missing.Contains(run.Key))];

    public void Count(RunRecord[] stored)
    {
        foreach (RunRecord run in stored)
        {
            Count(run.Key, run.Result);
        }
    }

    public Progressed Report(string id) => new(id, Tally, Course.Rounds.LastOrDefault()?.Reason);

    private void Count(RunKey key, RunResult result) => Tally = _missing.Remove(key) ? Tally.Add(result) : Tally;
}
