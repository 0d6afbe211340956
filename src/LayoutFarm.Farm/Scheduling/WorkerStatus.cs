namespace LayoutFarm.Farm.Scheduling;

/// <summary>A worker at one moment, as <c>top</c> shows it and the API sends it.</summary>
internal sealed record WorkerStatus(string Node, int Threads, int Busy, long Runs, bool AllowsPrograms = false)
{
    public bool DialsOut { get; init; }

    /// <summary>What its threads are doing, the oldest first.</summary>
    public IReadOnlyList<RunUnderWay> Running { get; init; } = [];

    public long MemoryBytes { get; init; }

    public long MemoryLimitBytes { get; init; }

    /// <summary>The speed of one of its threads, where that of the middle worker is 1. Null until it has been measured.</summary>
    public double? Pace { get; init; }

    /// <inheritdoc cref="WorkerRecord.Failures"/>
    public long Failures { get; init; }

    public string? LastFailure { get; init; }

    /// <summary>The studies that give it no more runs, since others finish what it fails.</summary>
    public IReadOnlyList<string> ShunnedBy { get; init; } = [];

    /// <summary>Whether it has missed several heartbeats.</summary>
    public bool Silent { get; init; }

    public static WorkerStatus Of(WorkerLoad worker, IEnumerable<StudyQueue> studies, double middleLogPace) =>
        new(worker.Node, worker.Threads.Length, worker.Busy, worker.Record.Runs, worker.Latest.AllowsPrograms)
        {
            DialsOut = worker.Latest.DialsOut,
            Running = [.. worker.Threads.SelectMany(thread => thread.Jobs.Take(1))
                .GroupBy(job => job, (job, parts) => RunUnderWay.Of(job, parts.Count()))
                .OrderByDescending(run => run.Seconds)],
            MemoryBytes = worker.Latest.Memory,
            MemoryLimitBytes = worker.Latest.MemoryLimit,
            Pace = worker.Record.LogPace is { } own ? Math.Exp(own - middleLogPace) : null,
            Failures = worker.Record.Failures,
            LastFailure = worker.Record.LastFailure,
            ShunnedBy = [.. studies.Where(study => study.Failures.Fault(worker.Process) is not null).Select(study => study.Id)],
            Silent = worker.IsSilent,
        };
}

/// <summary>A run on a worker, or the first of a batch, and for how many seconds the worker has had it.</summary>
internal sealed record RunUnderWay(string Study, string Method, int Replicate, int Threads, int Seconds, double Progress)
{
    public static RunUnderWay Of(Job job, int threads) =>
        new(job.Study.Id, job.Runs[0].Recipe.Method.Name, job.Runs[0].Replicate, threads, job.Age, job.Fraction);
}
