using Akka.Event;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>
/// Who does what. It is never stored: a new coordinator starts with an empty board, and the journal tells it what is
/// left to do. What it has to say goes into <see cref="Outbox"/>, <see cref="ToStore"/> and <see cref="Notes"/>.
/// </summary>
internal sealed partial class JobBoard
{
    /// <summary>Shorter would give up a worker that has only stalled, and longer leaves its runs waiting.</summary>
    public const int UsualSilence = 10;

    /// <summary>The one that it runs, and the next.</summary>
    private const int JobsPerThread = 2;

    private readonly Dictionary<string, WorkerLoad> _workers = [];
    private readonly Dictionary<string, StudyQueue> _studies = [];
    private readonly Dictionary<string, Owner> _owners = [];
    private readonly Dictionary<long, Job> _jobs = [];
    private readonly SharingPolicy _policy;
    private readonly TimeSpan _checkpointEvery;
    private long _ticks;

    /// <param name="lastJob">Jobs are numbered on from here, and must not be mistaken for those of an earlier board.</param>
    /// <param name="checkpointEvery">Passed on to the workers.</param>
    public JobBoard(long lastJob, TimeSpan checkpointEvery)
    {
        LastJob = lastJob;
        _checkpointEvery = checkpointEvery;
        _policy = new SharingPolicy(_studies.Values, _workers.Values);
    }

    /// <summary>Ticks without a heartbeat after which a worker's runs go to others.</summary>
    public double LongestSilence { get; init; } = UsualSilence;

    public long LastJob { get; private set; }

    public FarmCounters Counters { get; } = new();

    /// <summary>By their paths.</summary>
    public IReadOnlyDictionary<string, WorkerLoad> Workers => _workers;

    public Queue<(string Worker, IFarmData Message)> Outbox { get; } = [];

    public Queue<StoreRuns> ToStore { get; } = [];

    public Queue<WorkerNote> Notes { get; } = [];

    public BoardView View() =>
        BoardView.Of(_studies.Values, _workers.Values, Counters, new(_workers.Values, _lastGone, _checkpointEvery));

    /// <summary>Sends a chunk of a problem or a program that one of the worker's jobs needs.</summary>
    public void Fetch(string path, FetchProblem fetch)
    {
        WorkerLoad? worker = _workers.GetValueOrDefault(path);
        if (worker?.Parcel(fetch.Digest) is { } bytes)
        {
            // An impatient worker may ask for the last chunk twice.
            Counters.ProblemsSent += fetch.Offset + Chunk.Size >= bytes.Length && fetch != worker.LastFetch ? 1 : 0;
            worker.LastFetch = fetch;
            Outbox.Enqueue((path, new ProblemChunk(fetch.Digest, fetch.Offset, bytes.Length, Chunk.Slice(bytes, fetch.Offset))));
        }
    }

    public void Queue(QueueRuns order)
    {
        // A study keeps its queue from round to round, with what is known of its runs.
        StudyQueue study = _studies.GetValueOrDefault(order.Study) ?? Admit(order);
        foreach (Job job in JobsOf(order.Study))
        {
            TakeBack(job);
        }

        _studies.Remove(order.Study);
        if (order.Runs.Count > 0)
        {
            study.Replace(order);
            _studies[order.Study] = study;
        }
    }

    public void Prioritise(SetPriority change) => _studies.GetValueOrDefault(change.Study)?.Priority = change.Priority;

    /// <summary>Called every second.</summary>
    public void Tick(TimeSpan now)
    {
        _ticks++;
        foreach (Job job in _jobs.Values)
        {
            job.Age++;
        }

        DropSilentWorkers();
        ChaseCheckpoints();
        RelentNowAndThen();
        foreach (StudyQueue study in _studies.Values)
        {
            study.Throughput.Sample(now, study.RunsDone + study.UnderWay);
            study.Waited = study is { Threads: 0, Waiting: > 0 } ? study.Waited + 1 : 0;
            if (study.Waited > 0)
            {
                study.Throughput.Reset();
            }
        }
    }

    /// <summary>Fills the free threads.</summary>
    public void Dispatch()
    {
        KeepWorkersForSuspects();
        while (!_stopping && Placement.Next(_policy, _workers.Values) is { Study: var study } place)
        {
            var job = new Job(++LastJob, study, study.Take(place.Run, _policy.Threads * JobsPerThread), place.Parts)
            {
                HeldBack = place.HeldBack,
            };
            _jobs[job.Id] = job;
            study.Jobs.Add(job);
            Counters.RunsResumed += job.Checkpoint is null ? 0 : 1;
            foreach ((int part, SearchThread thread) in job.Parts.Index())
            {
                thread.Take(job);
                Outbox.Enqueue((thread.Worker.Path, job.Assignment(part, _checkpointEvery)));
            }

            NoteUnlessBrief(job, "starts");
        }
    }

    /// <summary>
    /// Frees the threads of a job whose runs are stored. Returns the checkpoint that this makes obsolete, if any.
    /// </summary>
    public CheckpointsPruned? Stored(long id)
    {
        if (!_jobs.TryGetValue(id, out Job? job))
        {
            return null;
        }

        Close(job);
        Counters.RunsStored += job.Settled;
        job.Study.RunsDone += job.Settled;
        job.Parts[^1].Worker.Record.Runs += job.Settled;

        // A run that threw loses its checkpoint too, in case that was the cause.
        return job.Study.Checkpoints.Remove(job.Runs[0].Key) ? new CheckpointsPruned(job.Study.Id, [job.Runs[0].Key]) : null;
    }

    /// <summary>A new study starts level with the others, and so does an owner who had none.</summary>
    private StudyQueue Admit(QueueRuns order)
    {
        Owner owner = _owners.GetValueOrDefault(order.Owner) ?? (_owners[order.Owner] = new(order.Owner));
        StudyQueue[] own = [.. _studies.Values.Where(study => study.Owner == owner)];
        owner.Served = own is [] ? _studies.Values.Min(other => (double?)other.Owner.Served) ?? 0 : owner.Served;
        return new(order.Study, owner, _lossRate) { Served = own.Min(other => (double?)other.Served) ?? 0 };
    }

    private Job[] JobsOf(string study) => [.. _jobs.Values.Where(job => job.Study.Id == study)];

    private void TakeBack(Job job)
    {
        Close(job);
        job.Study.Return(job.Runs);
    }

    private void Close(Job job)
    {
        _jobs.Remove(job.Id);
        job.Study.Jobs.Remove(job);
        job.OwesCheckpoint = false;
        Array.ForEach(job.Parts, thread => thread.Release(job));

        // A worker forgets what it hands in, but a ring's other parts stay, to send again whatever was lost.
        foreach (WorkerLoad worker in job.Workers.Where(_ => !job.HandedIn || job.Parts.Length > 1))
        {
            Outbox.Enqueue((worker.Path, new ReleaseJob(job.Id)));
        }
    }

    private void Note(LogLevel level, WorkerLoad worker, string predicate) =>
        Notes.Enqueue(new(level, worker.Node, $"Worker {worker.Node} {predicate}"));

    private void NoteUnlessBrief(Job job, string verb)
    {
        foreach (WorkerLoad worker in job.Workers.Where(_ => !job.IsBrief))
        {
            int threads = job.Parts.Count(part => part.Worker == worker);
            Note(LogLevel.DebugLevel, worker, $"{verb} {job}, on {Figure.Count(threads, "thread")}.");
        }
    }
}
