using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>The runs that one study is waiting to start, and what is known of their pace.</summary>
internal sealed class StudyQueue(string id)
{
    public const int Attempts = 3;

    /// <summary>A batch is worth its messages and its journal write, yet small enough to end a study evenly.</summary>
    private const double BatchSeconds = 0.05;
    private const int LargestBatch = 250;

    /// <summary>Beyond this, the pause between two jobs costs a thread under one percent.</summary>
    private const double BriefSeconds = 2;

    private readonly Stack<RunSpec> _waiting = [];
    private readonly Dictionary<string, double> _seconds = [];
    private readonly Dictionary<RunKey, int> _failures = [];

    public string Id => id;

    public int Waiting => _waiting.Count;

    public RunSpec Head => _waiting.Peek();

    public long Total { get; private set; }

    public Dictionary<RunKey, Checkpoint> Checkpoints { get; private set; } = [];

    /// <summary>Under a time budget, the threads that every run gets; 0 until its first run has settled that.</summary>
    public int ThreadsPerRun { get; set; }

    public int FewestIslands { get; private set; }

    /// <summary>Whether some of its runs are of outside programs. All of them then go to workers that allow those.</summary>
    public bool NeedsPrograms { get; private set; }

    public int UsedSlots { get; set; }

    /// <summary>The thread-seconds that it has had. They decide between studies that hold equally many slots.</summary>
    public double Served { get; set; }

    public long RunsDone { get; set; }

    public RunRate Throughput { get; } = new();

    public void Replace(QueueRuns order)
    {
        _waiting.Clear();
        Return(order.Runs);
        Total = order.Total;
        NeedsPrograms = order.Runs.Any(run => run.Recipe.Program is not null);
        Checkpoints = new(order.Checkpoints);
        FewestIslands = order.FewestIslands;
        ThreadsPerRun = order.ThreadsPerRun > 0 ? order.ThreadsPerRun : Checkpoints.Values.Max(saved => (int?)saved.Threads) ?? 0;
    }

    /// <summary>Puts runs at the front.</summary>
    public void Return(IEnumerable<RunSpec> runs)
    {
        foreach (RunSpec run in runs.Reverse())
        {
            _waiting.Push(run);
        }
    }

    public bool CanUse(WorkerLoad worker) => worker.AllowsPrograms || !NeedsPrograms;

    public bool IsBrief(RunSpec run) => Seconds(run) < BriefSeconds;

    /// <summary>The next run, with as many of those behind it as make a batch and leave work for the other slots.</summary>
    public RunSpec[] Take(int slots)
    {
        int most = ThreadsPerRun > 1 ? 1 : Math.Min(LargestBatch, Waiting / slots);
        List<RunSpec> batch = [_waiting.Pop()];
        for (double sum = Seconds(batch[0]); batch.Count < most && (sum += Seconds(Head)) <= BatchSeconds;)
        {
            batch.Add(_waiting.Pop());
        }

        return [.. batch];
    }

    /// <summary>Learns from a run that ended. False if it threw and has attempts left.</summary>
    public bool Settle(RunRecord run, int threads)
    {
        double seconds = run.Timing.Seconds * threads;
        Served += seconds;
        if (run.Result.Status != RunStatus.Failed)
        {
            _seconds[run.Key.Recipe] = _seconds.TryGetValue(run.Key.Recipe, out double known) ? (known + seconds) / 2 : seconds;
            return true;
        }

        return (_failures[run.Key] = _failures.GetValueOrDefault(run.Key) + 1) >= Attempts;
    }

    private double Seconds(RunSpec run) =>
        !Checkpoints.ContainsKey(run.Key) && _seconds.TryGetValue(run.Recipe.Key, out double known)
            ? known
            : double.PositiveInfinity;
}
