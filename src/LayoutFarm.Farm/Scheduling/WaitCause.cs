using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;

namespace LayoutFarm.Farm.Scheduling;

/// <summary>Why a study has no thread, for how many seconds it has had none, and in how many one should come free.</summary>
internal sealed record Wait(string Cause, int Seconds, double? SecondsLeft = null);

/// <summary>Works out what studies wait for.</summary>
/// <param name="workers">All that there are.</param>
/// <param name="lastGone">A clause on the last one to go; null if none has.</param>
/// <param name="checkpointEvery">About how often long runs save.</param>
internal sealed class WaitCause(IReadOnlyCollection<WorkerLoad> workers, string? lastGone, TimeSpan checkpointEvery)
{
    private const int MostStudiesNamed = 2;

    public Wait Of(StudyQueue study)
    {
        Eligibility[] next = [.. study.Next.Select(run => new Eligibility(study, run, workers))];
        Job[] ahead = [.. workers.Where(worker => worker.KeptFor == study || next.Any(run => run.Admits(worker)))
            .SelectMany(worker => worker.Jobs)
            .Distinct()];
        string? cause = workers.Count == 0 && lastGone is not null ? $"no worker is left: {lastGone}"
            : study.NeedsPrograms && !workers.Any(study.CanUse)
                ? "it has outside programs, and no worker was started with --allow-programs"
            : workers.Count == 0 ? "no worker has joined"
            : ahead is [] ? "the workers that could run it are silent, are leaving, or try a run alone"
            : null;
        return cause is null ? Behind(study, ahead) : new(cause, study.Waited);
    }

    private static string Holders(Job[] ahead)
    {
        StudyQueue[] holders = [.. ahead.Select(job => job.Study).Distinct().OrderByDescending(holder => holder.Threads)];
        IEnumerable<string> named = holders.Take(MostStudiesNamed).Select(holder => $"{holder.Id} of {holder.Owner.Name}");
        return Figure.List([.. holders.Length > MostStudiesNamed ? named.Append("others") : named], "and");
    }

    private Wait Behind(StudyQueue study, Job[] ahead)
    {
        bool outranked = Array.TrueForAll(ahead, job => job.Study.Owner == study.Owner && job.Study.Priority > study.Priority);
        string what = workers.FirstOrDefault(worker => worker.KeptFor == study) is { } kept
                ? $"a run is to be tried alone on {kept.Node}, and other studies hold it"
            : study.Next.All(run => study.Failures.HasFailed(run.Key))
                ? "its failed runs are to be tried elsewhere, and other studies hold those workers"
            : study.NeedsPrograms ? "other studies hold every thread of the workers with --allow-programs"
            : "other studies hold every thread";
        string until = outranked ? "with a higher priority"
            : Array.Exists(ahead, job => job.CanSave) ? "until a run ends or saves a checkpoint"
            : "with outside programs, which cannot make way before they end";
        string limit = !outranked && ahead.All(job => SecondsLeft(job) is null)
            ? $", within {Figure.Duration(ahead.Min(SecondsToTimeout))} by their timeout"
            : "";
        return new($"{what}: {Holders(ahead)}, {until}{limit}", study.Waited, outranked ? null : ahead.Min(SecondsLeft));
    }

    private static double SecondsToTimeout(Job job) =>
        Math.Max(0, job.Runs[0].Recipe.Program!.Timeout(job.Runs[0].Recipe.Budget).TotalSeconds - job.Age);

    /// <summary>Until it ends or makes way. Null for an outside program of which no run has ended.</summary>
    private double? SecondsLeft(Job job)
    {
        RunSpec run = job.Runs[0];
        double? whole = run.Recipe.Budget.TimeLimit?.TotalSeconds ?? job.Study.UsualSeconds(run) / job.Parts.Length;
        double? toCheckpoint = job.CanSave ? checkpointEvery.TotalSeconds - (job.Age - job.SavedAt) : null;
        return new[] { whole - job.Age, toCheckpoint }.Min() is { } left ? Math.Max(0, left) : null;
    }
}
