using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Blame;

/// <summary>
/// Tells the failures of a study's methods from those of its workers. A failed run is tried elsewhere, and counts as failed only
/// once that cannot be a machine's fault. Workers are known by their processes.
/// </summary>
internal sealed class RunFailures
{
    private const int Attempts = 3;

    /// <summary>
    /// Failures in a row after which a worker gets no fresh runs. Fewer would shun one for a method's bad luck.
    /// </summary>
    private const int MostCharges = 3;

    private readonly Dictionary<RunKey, List<Attempt>> _attempts = [];
    private readonly Dictionary<string, List<Attempt>> _charges = [];
    private readonly HashSet<(string Worker, string Method)> _failed = [];
    private readonly HashSet<(string Worker, string Method)> _finished = [];

    /// <summary>The latest failure of each run that has attempts left.</summary>
    public IEnumerable<FailedRun> Retrying => _attempts.Values.Select(attempts => attempts[^1].Failure with { Retrying = true });

    public bool HasFailed(RunKey run) => _attempts.ContainsKey(run);

    /// <summary>A run goes only to those workers that have the least doubt for it. Most have none.</summary>
    public int Doubt(RunSpec run, string worker)
    {
        if (!_attempts.TryGetValue(run.Key, out List<Attempt>? attempts))
        {
            return IsShunned(worker) ? 1 : 0;
        }

        (string, string) pair = (worker, run.Recipe.Method.Name);
        bool unable = _failed.Contains(pair) && !_finished.Contains(pair);
        return (unable ? 2 : 0) + (attempts.Exists(attempt => attempt.Worker == worker) ? 1 : 0);
    }

    /// <summary>The latest cause, if the worker gets no fresh runs because others have finished what it failed.</summary>
    public string? Fault(string worker) =>
        IsShunned(worker) ? _charges[worker].FindLast(charge => charge.FinishedElsewhere)?.Failure.Cause : null;

    /// <summary>Notes a failure, and returns whether it is final.</summary>
    /// <param name="run">What failed.</param>
    /// <param name="worker">Where.</param>
    /// <param name="failure">How.</param>
    /// <param name="usable">Every worker that may run the study.</param>
    public bool Fail(RunSpec run, string worker, FailedRun failure, IEnumerable<string> usable)
    {
        var attempt = new Attempt(worker, failure);
        List<Attempt> attempts = _attempts[run.Key] = [.. _attempts.GetValueOrDefault(run.Key, []), attempt];
        _charges[worker] = [.. _charges.GetValueOrDefault(worker, []), attempt];
        _failed.Add((worker, failure.Method));
        bool methodsFault = attempts.Exists(earlier => _finished.Contains((earlier.Worker, failure.Method)))
            || usable.All(other => _failed.Contains((other, failure.Method)));
        if (attempts.Count < Attempts || !methodsFault)
        {
            return false;
        }

        attempts.ForEach(excused => _charges[excused.Worker].Remove(excused));
        _attempts.Remove(run.Key);
        return true;
    }

    /// <summary>Notes a success, and returns the workers that it shows to be at fault for the first time.</summary>
    public List<string> Finish(RunSpec run, string worker)
    {
        string method = run.Recipe.Method.Name;
        _finished.Add((worker, method));
        _charges.GetValueOrDefault(worker)?.RemoveAll(charge => charge.Failure.Method == method);
        if (!_attempts.Remove(run.Key, out List<Attempt>? attempts))
        {
            return [];
        }

        List<string> exposed = [.. attempts.Select(attempt => attempt.Worker).Distinct().Where(other => Fault(other) is null)];
        attempts.ForEach(attempt => attempt.FinishedElsewhere = true);
        return exposed.FindAll(other => Fault(other) is not null);
    }

    /// <summary>Lets each shunned worker try one more run, in case it has been mended.</summary>
    public void Relent()
    {
        foreach (List<Attempt> charges in _charges.Values)
        {
            while (charges.Count >= MostCharges && charges.Find(charge => charge.FinishedElsewhere) is { } oldest)
            {
                charges.Remove(oldest);
            }
        }
    }

    private bool IsShunned(string worker) => _charges.GetValueOrDefault(worker)?.Count >= MostCharges;

    private sealed class Attempt(string worker, FailedRun failure)
    {
        public string Worker => worker;

        public FailedRun Failure => failure;

        public bool FinishedElsewhere { get; set; }
    }
}
