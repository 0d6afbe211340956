namespace LayoutFarm.Farm.Scheduling;

/// <summary>
/// Whose turn it is. Owners get equally many threads. An owner's go to the studies of the highest priority, in equal parts.
/// </summary>
internal sealed class SharingPolicy(IReadOnlyCollection<StudyQueue> studies, IReadOnlyCollection<WorkerLoad> workers)
{
    public int Threads => workers.Where(worker => worker.TakesWork).Sum(worker => worker.Threads.Length);

    /// <summary>The runs that may start, the most deserving first.</summary>
    /// <param name="giving">A study that is ranked as if it had given up a thread.</param>
    public IEnumerable<Eligibility> InTurn(StudyQueue? giving = null) => studies
        .Where(study => study.Waiting > 0)
        .OrderBy(study => (study.Owner.Threads - (study.Owner == giving?.Owner ? 1 : 0), study.Owner.Served, study.Owner.Name))
        .ThenBy(study => (-study.Priority, study.Threads - (study == giving ? 1 : 0), study.Served))
        .SelectMany(Next);

    /// <summary>Whether a job's threads are wanted by a higher priority, or by one who holds at least so many fewer.</summary>
    public bool IsOwed(Job job, int lead)
    {
        StudyQueue holder = job.Study;
        return studies.Where(Precedes).SelectMany(Next).Any(run => job.Workers.Any(run.Admits));

        bool Precedes(StudyQueue other) => other.Owner != holder.Owner ? holder.Owner.Threads - other.Owner.Threads >= lead
            : other.Priority != holder.Priority ? other.Priority > holder.Priority
            : holder.Threads - other.Threads >= lead;
    }

    /// <summary>The threads for a study's next ring: its part of those that no waiting run needs, or of its fair share.</summary>
    public int Width(StudyQueue study)
    {
        // A study that no worker may run claims no share.
        StudyQueue[] rivals = [.. studies.Where(other => (other.Waiting > 0 || other.Threads > 0) && workers.Any(other.CanUse))];
        int owners = rivals.DistinctBy(other => other.Owner).Count();
        int fairShare = Threads / owners / rivals.Count(other => other.Owner == study.Owner && other.Priority >= study.Priority);
        int free = workers.Where(worker => worker.TakesWork).Sum(worker => worker.FreeThreads);
        return Math.Max(1, Math.Max((fairShare - study.Threads) / study.Waiting, free / rivals.Sum(other => other.Waiting)));
    }

    private IEnumerable<Eligibility> Next(StudyQueue study) => study.Next.Select(run => new Eligibility(study, run, workers));
}
