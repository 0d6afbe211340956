using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Decides which study is served next, on which threads, and when a long run makes way.</summary>
internal sealed class SharingPolicy(IReadOnlyCollection<StudyQueue> studies, IReadOnlyCollection<WorkerLoad> workers)
{
    public int Threads => workers.Sum(worker => worker.Threads);

    private int FreeThreads => workers.Sum(worker => worker.FreeThreads);

    public StudyQueue? NextStudy() => studies.Where(study => study.Waiting > 0).MinBy(study => (study.UsedSlots, study.Served));

    /// <summary>A worker for each part of the study's next job; none while there is no room for it.</summary>
    public WorkerLoad[] Place(StudyQueue study, int slots)
    {
        WorkerLoad? idlest = workers
            .Where(worker => worker.FreeSlots >= slots)
            .MinBy(worker => (double)worker.UsedSlots / worker.Threads);
        if (idlest is null)
        {
            return [];
        }

        // Neighbouring parts share a worker where they can, so that few migrants cross the network.
        return slots == WorkerLoad.SlotsPerThread && Width(study) is > 1 and var width
            ? [.. workers.OrderByDescending(worker => worker.FreeThreads)
                .SelectMany(worker => Enumerable.Repeat(worker, worker.FreeThreads))
                .Take(width)]
            : [idlest];
    }

    /// <summary>
    /// Whether a job that has just been saved should be placed anew: for a study with less, or on idle threads.
    /// </summary>
    public bool ShouldYield(Job job) => NextStudy() is { } next
        ? next.UsedSlots < job.Study.UsedSlots
        : FreeThreads > 0 && job.Parts.Length < Widest(job.Study, job.Runs[0]);

    /// <summary>
    /// The threads for a study's next ring: its share of those that no waiting run needs, or of its fair share.
    /// </summary>
    private int Width(StudyQueue study)
    {
        int fairShare = Threads / studies.Count(other => other.Waiting > 0 || other.UsedSlots > 0);
        int owed = (fairShare - study.UsedSlots / WorkerLoad.SlotsPerThread) / study.Waiting;
        int spare = FreeThreads / studies.Sum(other => other.Waiting);
        return Math.Min(Math.Max(owed, spare), Widest(study, study.Head));
    }

    /// <summary>
    /// Against the clock, more threads find more. All runs of such a study get equally many, to stay comparable.
    /// </summary>
    private int Widest(StudyQueue study, RunSpec run) =>
        (int)Math.Min(
            run.Recipe.Task(run.Seed).Islands, run.Recipe.Budget.TimeLimit is null ? int.MaxValue : Threads / study.Total);
}
