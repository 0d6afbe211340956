using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>An immutable picture of the <see cref="JobBoard"/>.</summary>
internal sealed record BoardView(
    IReadOnlyDictionary<string, StudyLoad> Studies, IReadOnlyList<WorkerStatus> Workers, FarmCounters Counters)
{
    public static BoardView Of(
        IReadOnlyCollection<StudyQueue> studies, IReadOnlyCollection<WorkerLoad> workers, FarmCounters counters, WaitCause waits)
    {
        double[] paces = [.. workers.Select(worker => worker.Record.LogPace).OfType<double>().DefaultIfEmpty().Order()];
        double middle = (paces[(paces.Length - 1) / 2] + paces[paces.Length / 2]) / 2;
        return new(
            studies.ToDictionary(study => study.Id, study => Load(study, waits)),
            [.. workers
                .OrderBy(worker => worker.Node, StringComparer.Ordinal)
                .Select(worker => WorkerStatus.Of(worker, studies, middle))],
            counters with { });
    }

    private static StudyLoad Load(StudyQueue study, WaitCause waits) =>
        new(study.Threads, study.UnderWay, study.Throughput.PerSecond)
        {
            Rings = [.. study.Jobs
                .Where(job => !job.HandedIn && job.Progress.All(part => part?.Best.Length > 0))
                .OrderBy(job => job.Id)
                .Select(Ring)],
            Retrying = [.. study.Failures.Retrying.Take(FailedRun.MostListed)],
            Wait = study is { Threads: 0, Waiting: > 0 } ? waits.Of(study) : null,
        };

    private static RunningRing Ring(Job job) => new(
        job.Runs[0].Recipe.Method.Name,
        job.Runs[0].Replicate,
        job.Progress.Min(part => part!.Epoch),
        job.Fraction,
        [.. job.Parts.SelectMany((thread, part) => job.Progress[part]!.Best.Select((best, island) =>
            new IslandStatus(thread.Worker.Node, double.IsFinite(best) ? best : null, job.Progress[part]!.Diversity?[island])))]);
}

/// <summary>What the workers are doing for one study.</summary>
internal sealed record StudyLoad(int Threads, double UnderWay, double RunsPerSecond)
{
    public IReadOnlyList<RunningRing> Rings { get; init; } = [];

    public IReadOnlyList<FailedRun> Retrying { get; init; } = [];

    /// <summary>Null unless it has runs to start and no thread.</summary>
    public Wait? Wait { get; init; }
}
