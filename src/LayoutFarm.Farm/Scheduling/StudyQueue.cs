using LayoutFarm.Farm.Blame;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>The runs that one study is waiting to start, and what is known of their pace and their faults.</summary>
internal sealed class StudyQueue(string id, Owner owner, LossRate losses)
{
    /// <summary>A batch is worth its messages and its journal write, yet small enough to end a study evenly.</summary>
    private const double BatchSeconds = 0.05;
    private const int LargestBatch = 250;

    /// <summary>Beyond this, the pause between two jobs costs a thread under one percent.</summary>
    private const double BriefSeconds = 2;

    private readonly Stack<RunSpec> _line = [];
    private readonly Queue<RunSpec> _last = [];

    // Runs that wait for particular workers, and must not hold up the line.
    private readonly List<RunSpec> _choosy = [];
    private readonly Dictionary<string, double> _seconds = [];

    public string Id => id;

    public Owner Owner => owner;

    public int Priority { get; set; }

    public RunSuspicion Suspicion { get; } = new(losses);

    public RunFailures Failures { get; } = new();

    public int Waiting => _choosy.Count + _line.Count + _last.Count;

    /// <summary>The runs of which one may start next.</summary>
    public IEnumerable<RunSpec> Next => Head is { } head ? _choosy.Append(head) : _choosy;

    public long Total { get; private set; }

    public Dictionary<RunKey, Checkpoint> Checkpoints { get; private set; } = [];

    /// <summary>Under a time budget, the threads that every run gets; 0 until its first run has settled that.</summary>
    public int ThreadsPerRun { get; set; }

    public int FewestIslands { get; private set; }

    /// <summary>Whether some of its runs are of outside programs. All of them then go to workers that allow those.</summary>
    public bool NeedsPrograms { get; private set; }

    public HashSet<Job> Jobs { get; } = [];

    public int Threads { get; set; }

    /// <summary>Those of its threads that can take another job behind a brief one.</summary>
    public HashSet<SearchThread> Followable { get; } = [];

    /// <summary>The thread-seconds that it has had. They decide between studies that hold equally many threads.</summary>
    public double Served { get; set; }

    /// <summary>For how many ticks it has had runs to start and no thread.</summary>
    public int Waited { get; set; }

    public long RunsDone { get; set; }

    public RunRate Throughput { get; } = new();

    /// <summary>For <see cref="WorkerRecord.Measure"/>.</summary>
    public Dictionary<string, double> UsualRates { get; } = [];

    /// <summary>How many runs' worth of work its jobs and its checkpoints hold.</summary>
    public double UnderWay => Checkpoints.Values.Sum(saved => saved.Progress)
        + Jobs.Sum(job => (job.HandedIn ? 0 : job.Runs.Length * job.Fraction) - (job.Checkpoint?.Progress ?? 0));

    private RunSpec? Head => _line.TryPeek(out RunSpec? run) || _last.TryPeek(out run) ? run : null;

    public string Describe(RunSpec run) => $"replicate {run.Replicate} of {run.Recipe.Method.Name} in {id}";

    public void Replace(QueueRuns order)
    {
        Remove(_ => true);
        Return(order.Runs);
        Priority = order.Priority;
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
            if (Failures.HasFailed(run.Key) || (Suspicion.IsSuspect(run.Key) && Suspicion.IsSteady(run.Key)))
            {
                _choosy.Insert(0, run);
            }
            else
            {
                _line.Push(run);
            }
        }
    }

    public void Postpone(RunSpec run) => _last.Enqueue(run);

    public RunSpec[] Remove(Predicate<RunSpec> which)
    {
        RunSpec[] all = [.. _choosy, .. _line, .. _last];
        _choosy.Clear();
        _line.Clear();
        _last.Clear();
        Return(all.Where(run => !which(run)));
        return Array.FindAll(all, which);
    }

    public bool CanUse(WorkerLoad worker) => worker.Latest.AllowsPrograms || !NeedsPrograms;

    public bool IsBrief(RunSpec run) => BatchedSeconds(run) < BriefSeconds;

    /// <summary>The thread-seconds that runs of its recipe have taken; null before the first.</summary>
    public double? UsualSeconds(RunSpec run) => _seconds.TryGetValue(run.Recipe.Key, out double known) ? known : null;

    /// <summary>One of <see cref="Next"/>, with as many behind it as make a batch and leave work for other jobs.</summary>
    public RunSpec[] Take(RunSpec run, int otherJobs)
    {
        if (_choosy.Remove(run))
        {
            return [run];
        }

        int most = ThreadsPerRun > 1 ? 1 : Math.Min(LargestBatch, _line.Count / otherJobs);
        List<RunSpec> batch = [_line.Count > 0 ? _line.Pop() : _last.Dequeue()];
        for (double sum = BatchedSeconds(run); batch.Count < most && (sum += BatchedSeconds(_line.Peek())) <= BatchSeconds;)
        {
            batch.Add(_line.Pop());
        }

        return [.. batch];
    }

    public void Serve(double threadSeconds)
    {
        Served += threadSeconds;
        owner.Served += threadSeconds;
    }

    public void Learn(RunKey run, double threadSeconds) =>
        _seconds[run.Recipe] = (_seconds.GetValueOrDefault(run.Recipe, threadSeconds) + threadSeconds) / 2;

    /// <summary>Infinite for a run that needs a job to itself.</summary>
    private double BatchedSeconds(RunSpec run) =>
        (Checkpoints.ContainsKey(run.Key) || Suspicion.NeedsOwnProcess(run.Key) ? null : UsualSeconds(run))
        ?? double.PositiveInfinity;
}
