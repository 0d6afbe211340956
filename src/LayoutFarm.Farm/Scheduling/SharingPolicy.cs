using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Decides which study is served next, on which threads, and when a long run makes way.</summary>
internal sealed class SharingPolicy(IReadOnlyCollection<StudyQueue> studies, IReadOnlyCollection<WorkerLoad> workers)
{
    public int Threads => workers.Where(worker => !worker.Leaving).Sum(worker => worker.Threads);

    private int FreeThreads => workers.Sum(worker => worker.FreeThreads);

    /// <summary>
    /// The next job to give out; null if there is no room. The study whose turn it is waits for room, and others overtake it only
    /// on workers that it cannot use.
    /// </summary>
    public (StudyQueue Study, WorkerLoad[] Parts, int Slots)? NextJob()
    {
        for (WorkerLoad[] open = [.. workers]; NextStudy(open) is { } study; open = [.. open.Where(one => !study.CanUse(one))])
        {
            if (Place(study, [.. open.Where(study.CanUse)]) is ([_, ..] parts, int slots))
            {
                return (study, parts, slots);
            }
        }

        return null;
    }

    private StudyQueue? NextStudy(WorkerLoad[] open) =>
        studies.Where(study => study.Waiting > 0 && open.Any(study.CanUse)).MinBy(study => (study.UsedSlots, study.Served));

    /// <summary>A worker for each part of the study's next job, and the slots that each gives; none without room.</summary>
    private (WorkerLoad[] Parts, int Slots) Place(StudyQueue study, WorkerLoad[] usable)
    {
        if (usable.All(worker => worker.FreeSlots <= 0))
        {
            return ([], 0);
        }

        bool brief = study.IsBrief(study.Head);
        int width = IsTimed(study.Head) ? TimedWidth(study) : brief ? 1 : Width(study);
        if (width > 1)
        {
            // Neighbouring parts share a worker where they can, so that few migrants cross the network.
            WorkerLoad[] parts = [.. usable.OrderByDescending(worker => worker.FreeThreads)
                .SelectMany(worker => Enumerable.Repeat(worker, worker.FreeThreads))
                .Take(width)];
            return (IsTimed(study.Head) && parts.Length < width ? [] : parts, WorkerLoad.SlotsPerThread);
        }

        int slots = brief ? 1 : WorkerLoad.SlotsPerThread;
        WorkerLoad? idlest = usable
            .Where(worker => worker.FreeSlots >= slots)
            .MinBy(worker => (double)worker.UsedSlots / worker.Threads);
        return (idlest is null ? [] : [idlest], slots);
    }

    /// <summary>
    /// Whether a job that has just been saved should be placed anew: for a study with less, or on idle threads.
    /// </summary>
    public bool ShouldYield(Job job)
    {
        if (NextStudy(job.Parts) is { } next)
        {
            return next.UsedSlots < job.Study.UsedSlots;
        }

        RunSpec run = job.Runs[0];
        int widest = IsTimed(run) ? Math.Min(Islands(run), job.Study.ThreadsPerRun) : Islands(run);
        return workers.Any(worker => worker.FreeThreads > 0 && job.Study.CanUse(worker)) && job.Parts.Length < widest;
    }

    private static bool IsTimed(RunSpec run) => run.Recipe.Budget.TimeLimit is not null;

    private static int Islands(RunSpec run) => run.Recipe.Task(run.Seed).Islands;

    /// <summary>
    /// The threads for a study's next ring: its share of those that no waiting run needs, or of its fair share.
    /// </summary>
    private int Width(StudyQueue study)
    {
        // A study that no worker may run claims no share.
        StudyQueue[] rivals = [.. studies.Where(other => workers.Any(other.CanUse))];
        int fairShare = Threads / rivals.Count(other => other.Waiting > 0 || other.UsedSlots > 0);
        int owed = (fairShare - study.UsedSlots / WorkerLoad.SlotsPerThread) / study.Waiting;
        int spare = FreeThreads / rivals.Sum(other => other.Waiting);
        return Math.Min(Math.Max(owed, spare), Islands(study.Head));
    }

    /// <summary>
    /// Against the clock, more threads find more. So a study's first run settles how many all its runs get, also those that are
    /// added later, as far as the farm and their rings have that many.
    /// </summary>
    private int TimedWidth(StudyQueue study)
    {
        if (study.ThreadsPerRun == 0)
        {
            study.ThreadsPerRun = (int)Math.Clamp(Threads / study.Total, 1, study.FewestIslands);
        }

        return Math.Min(study.ThreadsPerRun, Math.Min(Threads, Islands(study.Head)));
    }
}
