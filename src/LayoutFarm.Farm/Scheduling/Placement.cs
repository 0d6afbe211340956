using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>A run, and the thread for each part of its ring.</summary>
/// <param name="Study">Whose it is.</param>
/// <param name="Run">More may follow it in a batch.</param>
/// <param name="Parts">In ring order.</param>
internal sealed record Placement(StudyQueue Study, RunSpec Run, SearchThread[] Parts)
{
    /// <inheritdoc cref="Job.HeldBack"/>
    public bool HeldBack { get; private init; }

    /// <summary>
    /// Null if there is no room. A run whose turn it is waits for room, and others overtake it only on workers that it cannot
    /// use.
    /// </summary>
    public static Placement? Next(SharingPolicy policy, IReadOnlyCollection<WorkerLoad> workers)
    {
        List<WorkerLoad> open = [.. workers.Where(worker => worker.FreeThreads > 0)];
        foreach (Eligibility next in policy.InTurn().TakeWhile(_ => open.Count > 0))
        {
            if (next is { IsTimed: true, Study.ThreadsPerRun: 0 } && next.Reach.Count > 0)
            {
                SettleThreadsPerRun(next);
            }

            if (open.FindAll(next.Admits) is [_, ..] usable && On(usable, next, policy) is { } placement)
            {
                return placement;
            }

            open.RemoveAll(next.Admits);
        }

        return policy.InTurn().Select(next => Behind(next, policy)).FirstOrDefault(placement => placement is not null);
    }

    /// <summary>Whether a ring would get more threads if it were placed anew.</summary>
    public static bool CouldWiden(Job job, IReadOnlyCollection<WorkerLoad> workers)
    {
        var run = new Eligibility(job.Study, job.Runs[0], workers);
        int widest = run.IsTimed ? run.TimedWidth : run.MostThreads;
        return job.Parts.Length < widest && workers.Where(run.Admits)
            .GroupBy(Eligibility.RingGroup, (_, group) => group.Sum(worker => worker.FreeThreads + OwnThreads(worker)))
            .Any(threads => threads > job.Parts.Length);

        int OwnThreads(WorkerLoad worker) => job.Parts.Count(part => part.Worker == worker);
    }

    /// <summary>
    /// Against the clock, more threads find more. So a study's first run settles how many all its runs get, also those that are
    /// added later: the most with which all could run at once.
    /// </summary>
    private static void SettleThreadsPerRun(Eligibility first) => first.Study.ThreadsPerRun = Enumerable
        .Range(1, Math.Min(first.Study.FewestIslands, first.Reach.Values.Max()))
        .LastOrDefault(width => first.Reach.Values.Sum(threads => threads / width) >= first.Study.Total, 1);

    private static Placement? On(List<WorkerLoad> usable, Eligibility next, SharingPolicy policy)
    {
        int width = next.IsTimed ? next.TimedWidth
            : next.Study.IsBrief(next.Run) ? 1
            : Math.Min(policy.Width(next.Study), next.MostThreads);
        if (width == 1)
        {
            WorkerLoad idlest = usable.MinBy(worker => (double)worker.Busy / worker.Threads.Length)!;
            return new(next.Study, next.Run, [Free(idlest).First()]);
        }

        // Neighbouring parts share a worker where they can, so that few migrants cross the network.
        WorkerLoad[] group = [.. usable.GroupBy(Eligibility.RingGroup)
            .MaxBy(workers => workers.Sum(worker => worker.FreeThreads))!
            .OrderByDescending(worker => worker.FreeThreads)];
        IEnumerable<WorkerLoad> barred = next.MoreWorkers >= group.Length ? [] : group.Except(next.AtRisk).Skip(next.MoreWorkers);
        SearchThread[] parts = [.. group.Except(barred).SelectMany(Free).Take(width)];
        return next.IsTimed && parts.Length < width
            ? null
            : new(next.Study, next.Run, parts) { HeldBack = parts.Length < width && barred.Any() };
    }

    /// <summary>A study keeps a thread for its next brief job if it would get that thread again once it was free.</summary>
    private static Placement? Behind(Eligibility next, SharingPolicy policy) =>
        next.Study is { ThreadsPerRun: <= 1 } study && study.IsBrief(next.Run)
        && study.Followable.FirstOrDefault(thread => next.Admits(thread.Worker)
            && policy.InTurn(giving: study).First(rival => rival.Admits(thread.Worker)).Study == study) is { } kept
            ? new(study, next.Run, [kept])
            : null;

    private static IEnumerable<SearchThread> Free(WorkerLoad worker) => worker.Threads.Where(thread => thread.Jobs.Count == 0);
}
