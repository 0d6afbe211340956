using Akka.Event;
using LayoutFarm.Farm.Blame;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Scheduling;

// What follows for a run, and for its workers, from how it ended or was lost.
internal sealed partial class JobBoard
{
    /// <summary>Between the tries of a shunned worker. Fewer notice sooner that it is mended, and waste more attempts.</summary>
    private const int TicksToRelent = 60;

    /// <summary>Has a finished job journalled, unless it was taken back, withdrawn or handed in before.</summary>
    public void HandIn(string path, JobDone done)
    {
        if (!_jobs.TryGetValue(done.Job, out Job? job) || job.HandedIn || job.TicksLeft is not null)
        {
            return;
        }

        job.HandedIn = true;
        WorkerLoad worker = Array.Find(job.Workers, one => one.Path == path)!;
        RunRecord[] settled = [.. done.Runs.Where((record, at) => Settle(job, worker, job.Runs[at], record, done.Crashed))];
        job.Study.Return(job.Runs.ExceptBy(settled.Select(run => run.Key), run => run.Key));
        job.Settled = settled.Length;
        Counters.RunsRetried += job.Runs.Length - settled.Length;
        ToStore.Enqueue(new(job.Study.Id, job.Id, settled));
    }

    /// <summary>Learns from a run that ended. False if it failed and is to be tried again.</summary>
    private bool Settle(Job job, WorkerLoad worker, RunSpec run, RunRecord record, bool crashed)
    {
        StudyQueue study = job.Study;
        double seconds = record.Timing.Seconds * job.Parts.Length;
        study.Serve(seconds - (job.Checkpoint?.Seconds ?? 0) * job.Parts.Length);
        study.Suspicion.End(run.Key, crashed);
        if (record.Result.Status == RunStatus.Failed)
        {
            var failure = FailedRun.Of(run, record.Result, record.Timing with { Node = worker.Node });
            worker.Record.Failures++;
            worker.Record.LastFailure = failure.Cause;
            Note(LogLevel.WarningLevel, worker, $"failed {study.Describe(run)}: {failure.Cause}");
            IEnumerable<WorkerLoad> usable = _workers.Values.Where(other => !other.Latest.Leaving && study.CanUse(other));
            return study.Failures.Fail(run, worker.Process, failure, usable.Select(other => other.Process));
        }

        NoteUnlessBrief(job, "has finished");
        study.Learn(run.Key, seconds);
        if (job is { Parts.Length: 1, Checkpoint: null })
        {
            double work = run.Recipe.Budget.TimeLimit is null ? 1 : record.Result.Evaluations;
            worker.Record.Measure(study.UsualRates, run.Recipe.Key, work / seconds);
        }

        foreach (string process in job.Workers.SelectMany(part => study.Failures.Finish(run, part.Process)).ToList())
        {
            foreach (WorkerLoad faulty in _workers.Values.Where(other => other.Process == process))
            {
                string cause = study.Failures.Fault(process) ?? "";
                Note(LogLevel.WarningLevel, faulty, $"fails runs of {study.Id} that others finish, and gets no more: {cause}");
            }
        }

        return true;
    }

    /// <summary>Takes a job back from workers that have vanished, and notes that against its runs.</summary>
    private void Blame(Job job, WorkerLoad[] vanished)
    {
        StudyQueue study = job.Study;
        bool alone = job.Workers[0].KeptFor == study && job.Progress[0] is not null && study.Suspicion.IsSuspect(job.Runs[0].Key);
        Close(job);
        Counters.RunsRequeued += job.Runs.Length;
        foreach (RunSpec run in job.Runs.Reverse())
        {
            List<LostWorker>? guilt = vanished
                .Select(worker => study.Suspicion.Lose(new(run.Key, worker.Process, worker.Node, HeardAge(job, worker)), alone))
                .ToList()[^1];
            if (guilt is not null && job.TicksLeft is null)
            {
                Convict(job, guilt);
            }
            else if (study.Suspicion.IsSteady(run.Key) || job.Checkpoint is not null)
            {
                study.Return([run]);
            }
            else
            {
                // Another run then shows whether the fault lies with this one, or with all that are like it.
                study.Postpone(run);
            }
        }
    }

    private void Convict(Job job, List<LostWorker> losses)
    {
        (StudyQueue study, RunSpec run, WorkerLoad last) = (job.Study, job.Runs[0], job.Workers[0]);
        string lost = $"took {Figure.Count(losses.Count, "worker")} down ({string.Join(", ", losses.Select(loss => loss.Node))})";
        bool together = losses.Exists(loss => loss.Run != run.Key);
        string cause = $"{(together ? "it and runs like it" : "it")} {lost}, the last while it was tried alone there. "
            + "It may exhaust their memory.";
        RunSpec[] alike = together ? study.Remove(other => study.Suspicion.AreAlike(other.Key, run.Key)) : [];
        RunRecord[] records = [Failed(run, cause), .. alike.Select(other => Failed(other, $"runs like it {lost}."))];
        Array.ForEach(records, record => study.Suspicion.Close(record.Key));
        Counters.RunsStored += records.Length;
        study.RunsDone += records.Length;
        ToStore.Enqueue(new(study.Id, job.Id, records));
        Note(LogLevel.WarningLevel, last, $"was lost to {job}, which fails: {cause}");

        RunRecord Failed(RunSpec failed, string why) =>
            new(failed.Key, RunResult.Failed(why), new RunTiming(last.Node, DateTimeOffset.UtcNow, 0), null);
    }

    /// <summary>Empties one worker for each study that has a run to try alone, and frees it when that is done.</summary>
    private void KeepWorkersForSuspects()
    {
        foreach (WorkerLoad worker in _workers.Values.Where(worker => worker.KeptFor is not null))
        {
            StudyQueue study = worker.KeptFor!;
            worker.KeptFor = _studies.ContainsValue(study) && NeedsWorker(study) && !worker.Latest.Leaving ? study : null;
        }

        foreach (StudyQueue study in _studies.Values.Where(NeedsWorker))
        {
            WorkerLoad? cheapest = _workers.Values.Any(worker => worker.KeptFor == study) ? null : _workers.Values
                .Where(worker => worker is { TakesWork: true, KeptFor: null } && study.CanUse(worker))
                .MinBy(worker => (worker.Jobs.Count(job => !job.CanSave), worker.Threads.Length, worker.Busy));
            if (cheapest is not null)
            {
                cheapest.KeptFor = study;
                AskToSave([.. cheapest.Jobs.Where(job => job is { CanSave: true, IsBrief: false })], stop: true);
                Note(LogLevel.WarningLevel, cheapest, $"is to try a run of {study.Id} alone, which was on several lost workers.");
            }
        }

        static bool NeedsWorker(StudyQueue study) => study.Suspicion.HasSuspects
            && study.Next.Concat(study.Jobs.Select(job => job.Runs[0])).Any(run => study.Suspicion.IsSuspect(run.Key));
    }

    private void RelentNowAndThen()
    {
        foreach (StudyQueue study in _studies.Values.Where(_ => _ticks % TicksToRelent == 0))
        {
            study.Failures.Relent();
        }
    }
}
