namespace LayoutFarm.Farm.Scheduling;

/// <summary>An immutable picture of the <see cref="JobBoard"/>.</summary>
internal sealed record BoardView(
    IReadOnlyDictionary<string, StudyLoad> Studies, IReadOnlyList<WorkerStatus> Workers, FarmCounters Counters)
{
    public static BoardView Of(
        IEnumerable<StudyQueue> studies, IEnumerable<WorkerLoad> workers, IEnumerable<Job> jobs, FarmCounters counters)
    {
        ILookup<StudyQueue, Job> jobsOf = jobs.OrderBy(job => job.Id).ToLookup(job => job.Study);
        return new(
            studies.ToDictionary(study => study.Id, study => new StudyLoad(
                study.Waiting,
                Threads(study.UsedSlots),
                jobsOf[study].Where(job => !job.HandedIn).Sum(job => job.UnderWay),
                study.Throughput.PerSecond,
                [.. jobsOf[study].Where(job => !job.HandedIn && job.Progress.All(part => part?.Best.Length > 0)).Select(Ring)])
            {
                NeedsPrograms = study.NeedsPrograms,
            }),
            [.. workers
                .OrderBy(worker => worker.Node, StringComparer.Ordinal)
                .Select(worker => new WorkerStatus(
                    worker.Node, worker.Threads, Threads(worker.UsedSlots), worker.RunsDone, worker.AllowsPrograms))],
            counters with { });
    }

    private static int Threads(int slots) => (slots + WorkerLoad.SlotsPerThread - 1) / WorkerLoad.SlotsPerThread;

    private static RunningRing Ring(Job job) => new(
        job.Runs[0].Recipe.Method.Name,
        job.Runs[0].Replicate,
        job.Progress.Min(part => part!.Epoch),
        job.UnderWay,
        [.. job.Parts.SelectMany((worker, part) => job.Progress[part]!.Best.Select((best, island) =>
            new IslandStatus(worker.Node, double.IsFinite(best) ? best : null, job.Progress[part]!.Diversity?[island])))]);
}

/// <summary>What the workers are doing for one study.</summary>
internal sealed record StudyLoad(int Queued, int Threads, double UnderWay, double RunsPerSecond, IReadOnlyList<RunningRing> Rings)
{
    public static StudyLoad None { get; } = new(0, 0, 0, 0, []);

    public bool NeedsPrograms { get; init; }
}
