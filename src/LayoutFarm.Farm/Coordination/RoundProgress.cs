using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Ticks off the missing runs of a round as they are stored.</summary>
internal sealed class RoundProgress
{
    private readonly Dictionary<RunKey, RunSpec> _missing;
    private FailedRun[] _failures;

    public RoundProgress(StudyProgress progress, StudyLedger ledger)
    {
        Progress = progress;
        Counts = progress.Counts;
        _failures = progress.Failures;
        _missing = progress.Missing.ToDictionary(run => run.Key);
        foreach (RunSpec run in progress.Missing)
        {
            if (ledger.Runs.TryGetValue(run.Key, out LedgerEntry? entry))
            {
                Count(run.Key, entry.Result, entry.Timing);
            }
        }
    }

    public StudyProgress Progress { get; }

    public RunCounts Counts { get; private set; }

    public bool Complete => _missing.Count == 0;

    public RunSpec[] Missing => [.. Progress.Missing.Where(run => _missing.ContainsKey(run.Key))];

    public void Count(RunRecord[] stored)
    {
        foreach (RunRecord run in stored)
        {
            Count(run.Key, run.Result, run.Timing);
        }
    }

    public QueueRuns Order(string id)
    {
        var order = new QueueRuns(id, Missing, Counts.Total);
        IReadOnlyList<Cell> cells = Progress.Study.Cells;
        return cells[0].Recipe.Budget.TimeLimit is null ? order : order with
        {
            ThreadsPerRun = Progress.ThreadsPerRun,

            // Timed runs must have equal threads, and a candidate of a tuning may have a single island.
            FewestIslands = Progress.Study.Schedule.Search is null ? cells.Min(cell => cell.Recipe.Task(seed: 0).MostThreads) : 1,
        };
    }

    public StudyProgressed Report(string id) => new(id, Counts, _failures, Progress.Rounds.LastOrDefault()?.Reason);

    private void Count(RunKey key, RunResult result, RunTiming timing)
    {
        if (_missing.Remove(key, out RunSpec? run))
        {
            Counts = Counts.Add(result);
            _failures = FailedRun.Add(_failures, run, result, timing);
        }
    }
}
