using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Coordination;

/// <summary>Ticks off the missing runs of a round as they are stored.</summary>
internal sealed class RoundProgress
{
    private readonly HashSet<RunKey> _missing;

    public RoundProgress(StudyProgress progress, StudyLedger ledger)
    {
        Progress = progress;
        Counts = progress.Counts;
        _missing = [.. progress.Missing.Select(run => run.Key)];
        foreach (RunSpec run in progress.Missing)
        {
            if (ledger.Runs.TryGetValue(run.Key, out LedgerEntry? entry))
            {
                Count(run.Key, entry.Result);
            }
        }
    }

    public StudyProgress Progress { get; }

    public RunCounts Counts { get; private set; }

    public bool Complete => _missing.Count == 0;

    public RunSpec[] Missing => [.. Progress.Missing.Where(run => _missing.Contains(run.Key))];

    public void Count(RunRecord[] stored)
    {
        foreach (RunRecord run in stored)
        {
            Count(run.Key, run.Result);
        }
    }

    public QueueRuns Order(string id)
    {
        var order = new QueueRuns(id, Missing, Counts.Total);
        IReadOnlyList<Cell> cells = Progress.Study.Cells;
        return cells[0].Recipe.Budget.TimeLimit is null ? order : order with
        {
            ThreadsPerRun = Progress.ThreadsPerRun,
            FewestIslands = cells.Min(cell => cell.Recipe.Task(seed: 0).Islands),
        };
    }

    public StudyProgressed Report(string id) => new(id, Counts, Progress.Rounds.LastOrDefault()?.Reason);

    private void Count(RunKey key, RunResult result) => Counts = _missing.Remove(key) ? Counts.Add(result) : Counts;
}
