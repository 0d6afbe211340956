using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>
/// Who does what. It is never stored: a new coordinator starts with an empty board, and the journal tells it what is
/// left to do. What it has to say to workers goes into <see cref="Outbox"/>.
/// </summary>
internal sealed partial class JobBoard
{
    /// <summary>Shorter would give up a worker that has only stalled, and longer leaves its runs waiting.</summary>
    public const int UsualSilence = 10;

    private readonly Dictionary<string, WorkerLoad> _workers = [];
    private readonly Dictionary<string, StudyQueue> _studies = [];
    private readonly Dictionary<long, Job> _jobs = [];
    private readonly SharingPolicy _policy;
    private readonly TimeSpan _checkpointEvery;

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

    public Queue<(string Worker, IFarmData Message)> Outbox { get; } = [];

    public BoardView View() => BoardView.Of(_studies.Values, _workers.Values, _jobs.Values, Counters);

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
        // A study keeps its queue from round to round, with what is known of its pace. A new one starts level with the others.
        StudyQueue study = _studies.GetValueOrDefault(order.Study)
            ?? new StudyQueue(order.Study) { Served = _studies.Values.Min(other => (double?)other.Served) ?? 0 };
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

    /// <summary>Takes a worker on, and mends whatever it and the board disagree about.</summary>
    public void Hear(string path, Heartbeat heartbeat)
    {
        WorkerLoad worker = _workers.GetValueOrDefault(path)
            ?? (_workers[path] = new WorkerLoad(path, heartbeat.Node, heartbeat.Threads)
            {
                AllowsPrograms = heartbeat.AllowsPrograms,
            });
        worker.Silence = 0;
        foreach (PartProgress part in heartbeat.Parts)
        {
            if (_jobs.TryGetValue(part.Job, out Job? job) && !job.HandedIn)
            {
                job.Progress[part.Part] = part;
            }
            else
            {
                Outbox.Enqueue((path, new ReleaseJob(part.Job)));
            }
        }

        ILookup<long, PartProgress> held = heartbeat.Parts.ToLookup(part => part.Job);
        Lose(worker.Jobs.Where(job =>
            job.Id <= heartbeat.LastJob && held[job.Id].Count() < job.Parts.Count(part => part == worker)));
        Outbox.Enqueue((path, new HeartbeatReply(LastJob)));
        worker.Leaving = heartbeat.Leaving;
        AskToSave(worker.Leaving ? [.. worker.Jobs] : [], stop: true);
    }

    public void Drop(string path)
    {
        if (_workers.Remove(path, out WorkerLoad? worker))
        {
            Lose(worker.Jobs);
        }
    }

    /// <summary>Called every second. Drops the workers that have fallen silent, and returns them.</summary>
    public List<WorkerLoad> Tick(TimeSpan now)
    {
        List<WorkerLoad> silent = [.. _workers.Values.Where(worker => ++worker.Silence > LongestSilence)];
        foreach (WorkerLoad worker in silent)
        {
            Drop(worker.Path);
        }

        Counters.WorkersLost += silent.Count;
        ChaseCheckpoints();
        ILookup<StudyQueue, Job> jobs = _jobs.Values.ToLookup(job => job.Study);
        foreach (StudyQueue study in _studies.Values)
        {
            study.Throughput.Sample(now, study.RunsDone + jobs[study].Sum(job => job.UnderWay));
            if (study is { UsedSlots: 0, Waiting: > 0 })
            {
                study.Throughput.Reset();
            }
        }

        return silent;
    }

    /// <summary>Fills the free slots.</summary>
    public void Dispatch()
    {
        while (!_stopping && _policy.NextJob() is var (study, parts, slots))
        {
            var job = new Job(++LastJob, study, study.Take(_policy.Threads * WorkerLoad.SlotsPerThread), parts, slots);
            _jobs[job.Id] = job;
            study.UsedSlots += slots * parts.Length;
            Counters.RunsResumed += study.Checkpoints.ContainsKey(job.Runs[0].Key) ? 1 : 0;
            foreach ((int part, WorkerLoad worker) in parts.Index())
            {
                worker.UsedSlots += slots;
                worker.Jobs.Add(job);
                Outbox.Enqueue((worker.Path, job.Assignment(part, _checkpointEvery)));
            }
        }
    }

    /// <summary>What to journal of a finished job. Null if it was taken back, withdrawn or handed in before.</summary>
    public StoreRuns? HandIn(JobDone done)
    {
        if (!_jobs.TryGetValue(done.Job, out Job? job) || job.HandedIn || job.TicksLeft is not null)
        {
            return null;
        }

        job.HandedIn = true;
        RunRecord[] settled = [.. done.Runs.Where(run => job.Study.Settle(run, job.Parts.Length))];
        job.Study.Return(job.Runs.ExceptBy(settled.Select(run => run.Key), run => run.Key));
        job.Settled = settled.Length;
        Counters.RunsRetried += job.Runs.Length - settled.Length;
        return new StoreRuns(job.Study.Id, job.Id, settled);
    }

    /// <summary>
    /// Frees the slots of a job whose runs are stored. Returns the checkpoint that this makes obsolete, if any.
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
        job.Parts[^1].RunsDone += job.Settled;

        // A run that threw loses its checkpoint too, in case that was the cause.
        return job.Study.Checkpoints.Remove(job.Runs[0].Key) ? new CheckpointsPruned(job.Study.Id, [job.Runs[0].Key]) : null;
    }

    private Job[] JobsOf(string study) => [.. _jobs.Values.Where(job => job.Study.Id == study)];

    private void Lose(IEnumerable<Job> jobs)
    {
        foreach (Job job in jobs.Where(job => !job.HandedIn).ToList())
        {
            Counters.RunsRequeued += job.Runs.Length;
            TakeBack(job);
        }
    }

    private void TakeBack(Job job)
    {
        Close(job);
        job.Study.Return(job.Runs);
    }

    private void Close(Job job)
    {
        _jobs.Remove(job.Id);
        job.OwesCheckpoint = false;
        foreach (WorkerLoad worker in job.Parts)
        {
            job.Study.UsedSlots -= job.SlotsPerPart;
            worker.UsedSlots -= job.SlotsPerPart;

            // A worker forgets what it hands in, but a ring's other parts stay, to send again whatever was lost.
            if (worker.Jobs.Remove(job) && (!job.HandedIn || job.Parts.Length > 1))
            {
                Outbox.Enqueue((worker.Path, new ReleaseJob(job.Id)));
            }
        }
    }
}
