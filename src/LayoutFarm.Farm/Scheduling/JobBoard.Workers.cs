using Akka.Event;
using LayoutFarm.Farm.Blame;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Scheduling;

// Workers as they come, report and go.
internal sealed partial class JobBoard
{
    /// <summary>Ticks for which a worker must bear a run before its recipe spreads. More catch a slower poison.</summary>
    private const int TicksToBear = 3;

    /// <summary>Between two measures of a long run's pace. Fewer are noisier.</summary>
    private const int TicksToMeasure = 5;

    // Of the workers that were lost, and may yet come back.
    private const int MostRemembered = 10_000;
    private const int MostJobsNamed = 8;

    private readonly OrderedDictionary<string, WorkerRecord> _lost = [];
    private readonly LossRate _lossRate = new();
    private string? _lastGone;

    /// <summary>Takes a worker on, and mends whatever it and the board disagree about.</summary>
    public void Hear(string path, Heartbeat heartbeat)
    {
        WorkerLoad worker = _workers.GetValueOrDefault(path) ?? Welcome(path, heartbeat);
        worker.Hear(heartbeat);
        foreach (PartProgress part in heartbeat.Parts)
        {
            if (_jobs.TryGetValue(part.Job, out Job? job) && !job.HandedIn)
            {
                Follow(job, part);
            }
            else
            {
                Outbox.Enqueue((path, new ReleaseJob(part.Job)));
            }
        }

        ILookup<long, PartProgress> held = heartbeat.Parts.ToLookup(part => part.Job);
        Requeue(worker.Jobs.Where(job =>
            job.Id <= heartbeat.LastJob && held[job.Id].Count() < job.Parts.Count(part => part.Worker == worker)));
        Outbox.Enqueue((path, new HeartbeatReply(LastJob)));
        AskToSave(heartbeat.Leaving ? [.. worker.Jobs] : [], stop: true);
    }

    /// <summary>On a slow line, a large message holds a worker's heartbeats up. Its pieces then count in their place.</summary>
    public void HearPiece(string path)
    {
        if (_workers.TryGetValue(path, out WorkerLoad? worker) && worker.Silence > 0)
        {
            worker.Silence = 0;
            Outbox.Enqueue((path, new HeartbeatReply(LastJob)));
        }
    }

    /// <summary>Removes a worker that is known not to have crashed.</summary>
    public void Drop(string path, string predicate = "has left")
    {
        if (_workers.Remove(path, out WorkerLoad? worker))
        {
            _lastGone = $"{worker.Node} {predicate}";
            Note(LogLevel.InfoLevel, worker, $"{predicate}.{Held(worker)}");
            Requeue(worker.Jobs);
        }
    }

    private static string Held(WorkerLoad worker)
    {
        IEnumerable<Job> jobs = worker.Jobs.Where(job => !job.HandedIn).OrderByDescending(job => job.Age);
        string[] all = [.. worker.Forfeited, .. jobs.Select(job => Holding(job, worker))];
        string[] more = all.Length > MostJobsNamed ? [Figure.Count(all.Length - MostJobsNamed, "more job")] : [];
        return all is [] ? "" : $" It held {Figure.List([.. all.Take(MostJobsNamed), .. more], "and")}.";
    }

    private static string Holding(Job job, WorkerLoad worker) => $"{job} for {Figure.Whole(HeardAge(job, worker))} s";

    private static int HeardAge(Job job, WorkerLoad worker) => Math.Max(0, job.Age - worker.Silence);

    private static void Follow(Job job, PartProgress part)
    {
        job.Progress[part.Part] = part;
        if (job.Age >= TicksToBear && Array.TrueForAll(job.Workers, worker => worker is { Silence: <= 1, MemoryIsAtRest: true }))
        {
            job.Study.Suspicion.Bear(job.Runs[0].Key, job.Age);
        }

        // The parts of a ring wait for each other, and against the clock all runs advance alike.
        if (job is { Parts.Length: 1, Runs: [{ Recipe.Budget.TimeLimit: null } run] } && part.Fraction > 0)
        {
            (int age, double fraction) = job.Measured ??= (job.Age, part.Fraction);
            if (job.Age - age >= TicksToMeasure && part.Fraction > fraction)
            {
                job.Workers[0].Record.Measure(job.Study.UsualRates, run.Recipe.Key, (part.Fraction - fraction) / (job.Age - age));
                job.Measured = (job.Age, part.Fraction);
            }
        }
    }

    private WorkerLoad Welcome(string path, Heartbeat heartbeat)
    {
        WorkerLoad? before = _workers.Values.FirstOrDefault(known => known.Process == heartbeat.Process);
        if (before is not null)
        {
            Drop(before.Path, "has started afresh");
        }

        if (_lost.Remove(heartbeat.Process, out WorkerRecord? record))
        {
            foreach (StudyQueue study in _studies.Values)
            {
                study.Suspicion.Pardon(heartbeat.Process);
            }
        }

        WorkerLoad worker = _workers[path] = new WorkerLoad(path, heartbeat) { Record = before?.Record ?? record ?? new() };
        string how = heartbeat.DialsOut ? ", and dials out" : "";
        Note(LogLevel.InfoLevel, worker, $"offers {Figure.Count(heartbeat.Threads, "thread")}{how}.");
        return worker;
    }

    private void DropSilentWorkers()
    {
        _lossRate.Pass(_workers.Values.Count(worker => worker.Silence == 0));
        List<WorkerLoad> silent = [.. _workers.Values.Where(worker => ++worker.Silence > LongestSilence)];
        Counters.WorkersLost += silent.Count;
        _lossRate.Losses += silent.Count;
        foreach (WorkerLoad worker in silent)
        {
            _workers.Remove(worker.Path);
            _lost[worker.Process] = worker.Record;
            string memory = $"{Figure.Bytes(worker.Latest.Memory)} of {Figure.Bytes(worker.Latest.MemoryLimit)}";
            Note(LogLevel.WarningLevel, worker, $"has fallen silent, with {memory} in use.{Held(worker)}");
            _lastGone = $"{worker.Node} was lost"
                + (worker.Jobs.MaxBy(job => job.Age) is { } oldest ? $" while it held {oldest}" : "");
            foreach (Job job in worker.Jobs.Where(job => !job.HandedIn).ToList())
            {
                WorkerLoad[] vanished = [.. job.Workers.Where(other => other.IsSilent).OrderBy(other => other == worker)];
                Array.ForEach(vanished, other => other.Forfeited.Add(Holding(job, other)));
                Blame(job, vanished);
            }
        }

        while (_lost.Count > MostRemembered)
        {
            _lost.RemoveAt(0);
        }
    }

    private void Requeue(IEnumerable<Job> jobs)
    {
        foreach (Job job in jobs.Where(job => !job.HandedIn).ToList())
        {
            Counters.RunsRequeued += job.Runs.Length;
            TakeBack(job);
        }
    }
}
