using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

// Checkpoints, those that come by themselves and those that are asked for. A job stops or moves only at one.
internal sealed partial class JobBoard
{
    /// <summary>Ticks that a paused study's runs have to save. More lose less work, and free their threads later.</summary>
    private const int TicksToPause = 2;

    /// <summary>Ticks that a job may work before it is asked to make way. Fewer share sooner, and save more often.</summary>
    private const int TicksBeforeYielding = 3;

    private bool _stopping;

    /// <summary>Takes a study off the board. Its long runs stay for a moment, to save themselves.</summary>
    public void Withdraw(string study)
    {
        foreach (Job brief in JobsOf(study).Where(job => job.HandedIn || job.IsBrief))
        {
            TakeBack(brief);
        }

        foreach (Job job in AskToSave(JobsOf(study), stop: true))
        {
            job.TicksLeft ??= TicksToPause;
        }

        _studies.Remove(study);
    }

    /// <summary>Asks a study's jobs for a checkpoint now, and returns them.</summary>
    public Job[] SaveRuns(string study) => AskToSave(JobsOf(study), stop: false);

    /// <summary>Has every job stop at a checkpoint, gives out no more, and returns them.</summary>
    public Job[] StopRuns()
    {
        _stopping = true;
        return AskToSave([.. _jobs.Values], stop: true);
    }

    /// <summary>The checkpoint to journal, if this piece completes one.</summary>
    public CheckpointSaved? Save(CheckpointPiece piece)
    {
        if (!_jobs.TryGetValue(piece.Job, out Job? job) || job.HandedIn || job.Pieces.Add(piece) is not { } checkpoint)
        {
            return null;
        }

        job.Study.Serve((checkpoint.Seconds - (job.Checkpoint?.Seconds ?? 0)) * job.Parts.Length);
        job.Study.Checkpoints[job.Runs[0].Key] = checkpoint;
        job.Study.Suspicion.Advance(job.Runs[0].Key);
        job.OwesCheckpoint = false;
        job.SavedAt = job.Age;
        Counters.Checkpoints++;
        if (job.Stopping || _policy.IsOwed(job, lead: 1) || CanWiden(job))
        {
            TakeBack(job);
        }

        return new CheckpointSaved(job.Study.Id, job.Runs[0].Key, checkpoint);
    }

    /// <summary>Takes back the jobs whose time is up, and asks for the checkpoints that are wanted.</summary>
    private void ChaseCheckpoints()
    {
        foreach (Job job in _jobs.Values.Where(job => job.TicksLeft is not null).ToList())
        {
            if (--job.TicksLeft == 0)
            {
                TakeBack(job);
            }
        }

        AskToSave([.. _jobs.Values.Where(job => job.OwesCheckpoint || ShouldSaveNow(job))], stop: false);
    }

    private bool ShouldSaveNow(Job job) => job is { CanSave: true, IsBrief: false, HandedIn: false }
        && (job.Age >= job.Study.Suspicion.SaveBy(job.Runs[0].Key) || ShouldMove(job));

    /// <summary>With a lead of one thread, making way would only turn the tables. That waits for a usual checkpoint.</summary>
    private bool ShouldMove(Job job) =>
        job.Age - job.SavedAt >= TicksBeforeYielding && (_policy.IsOwed(job, lead: 2) || (job.HeldBack && CanWiden(job)));

    private bool CanWiden(Job job) =>
        Placement.CouldWiden(job, _workers.Values) && !_policy.InTurn().Any(run => job.Workers.Any(run.Admits));

    /// <summary>Returns the jobs that will. One that cannot save stops at once, if it is to stop.</summary>
    private Job[] AskToSave(Job[] asked, bool stop)
    {
        foreach (Job job in asked.Where(job => stop && job is { CanSave: false, HandedIn: false }))
        {
            TakeBack(job);
        }

        Job[] jobs = [.. asked.Where(job => job.CanSave || job.HandedIn)];
        foreach (Job job in jobs)
        {
            job.OwesCheckpoint = true;
            job.Stopping |= stop;
            foreach (WorkerLoad worker in job.Workers)
            {
                Outbox.Enqueue((worker.Path, new SaveJob(job.Id)));
            }
        }

        return jobs;
    }
}
