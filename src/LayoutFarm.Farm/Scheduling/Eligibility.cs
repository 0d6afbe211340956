using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Which workers may have a run now, whether or not they have a thread free.</summary>
internal sealed class Eligibility(StudyQueue study, RunSpec run, IReadOnlyCollection<WorkerLoad> workers)
{
    private readonly bool _suspect = study.Suspicion.IsSuspect(run.Key);
    private int? _leastDoubt;

    public StudyQueue Study => study;

    public RunSpec Run => run;

    public bool IsTimed => run.Recipe.Budget.TimeLimit is not null;

    public int MostThreads => run.Recipe.Task(run.Seed).MostThreads;

    /// <summary>How many more workers may be put at risk. A recipe spreads only once some worker has borne it.</summary>
    public int MoreWorkers => _suspect || study.Suspicion.IsSteady(run.Key) || study.ThreadsPerRun > 1
        ? int.MaxValue
        : study.Suspicion.MostWorkers(run.Key) - AtRisk.Count;

    /// <summary>The workers that hold runs which are like this one.</summary>
    public HashSet<WorkerLoad> AtRisk => field ??=
        [.. study.Jobs.Where(job => study.Suspicion.AreAlike(run.Key, job.Runs[0].Key)).SelectMany(job => job.Workers)];

    /// <summary>The threads that each of the study's runs must have, as far as the farm and this ring have that many.</summary>
    public int TimedWidth => Math.Min(Math.Min(study.ThreadsPerRun, MostThreads), Reach.Values.DefaultIfEmpty(1).Max());

    /// <summary>For each <see cref="RingGroup"/>, the threads that it could give.</summary>
    public Dictionary<string, int> Reach => field ??= workers.Where(IsTrusted)
        .GroupBy(RingGroup)
        .ToDictionary(group => group.Key, group => group.Sum(worker => worker.Threads.Length));

    /// <summary>Equal for workers that can pass migrants to each other.</summary>
    public static string RingGroup(WorkerLoad worker) => worker.Latest.DialsOut ? worker.Path : "";

    public bool Admits(WorkerLoad worker) => IsTrusted(worker)
        && (!_suspect || worker.Busy == 0)
        && (MoreWorkers > 0 || AtRisk.Contains(worker))
        && (study.ThreadsPerRun <= 1 || Reach[RingGroup(worker)] >= TimedWidth);

    private bool IsTrusted(WorkerLoad worker) => worker.TakesWork && study.CanUse(worker)
        && (_suspect ? worker.KeptFor == study : worker.KeptFor is null && (Doubt(worker) == 0 || Doubt(worker) == LeastDoubt()));

    private int Doubt(WorkerLoad worker) => study.Failures.Doubt(run, worker.Process);

    private int LeastDoubt() =>
        _leastDoubt ??= workers.Where(worker => !worker.Latest.Leaving && study.CanUse(worker)).Min(Doubt);
}
