using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

// Checkpoints, those that come by themselves and those that are asked for. A job stops or moves only at one.
internal sealed partial class JobBoard
{
    /// <summary>Ticks that a paused study's runs have to save. More lose less work, and free their threads later.</summary>
    private const int TicksToPause = 2;

    private bool _stopping;

    /// <summary>Takes a study off the board. Its long runs stay for a moment, to save themselves.</summary>
    public void Withdraw(string study)
    {
        foreach (Job brief in JobsOf(study).Where(job => job.HandedIn || job.SlotsPerPart < WorkerLoad.SlotsPerThread))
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

        double savedBefore = job.Study.Checkpoints.GetValueOrDefault(job.Runs[0].Key)?.Seconds ?? 0;
        job.Study.Checkpoints[job.Runs[0].Key] = checkpoint;
        job.Study.Served += (checkpoint.Seconds - savedBefore) * job.Parts.Length;
        job.OwesCheckpoint = false;
        Counters.Checkpoints++;
        if (job.Stopping || _policy.ShouldYield(job))
        {
            TakeBack(job);
        }

        return new CheckpointSaved(job.Study.Id, job.Runs[0].Key, checkpoint);
    }

    /// <summary>Takes back the jobs whose time is up, and asks the others again.</summary>
    private void ChaseCheckpoints()
    {
        foreach (Job job in _jobs.Values.Where(job => job.TicksLeft is not null).ToList())
        {
            if (--job.TicksLeft == 0)
            {
                TakeBack(job);
            }
        }

        AskToSave([.. _jobs.Values.Where(job => job.OwesCheckpoint)], stop: false);
    }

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
            foreach (WorkerLoad worker in job.Parts.Distinct())
            {
                Outbox.Enqueue((worker.Path, new SaveJob(job.Id)));
            }
        }

        return jobs;
    }
}
