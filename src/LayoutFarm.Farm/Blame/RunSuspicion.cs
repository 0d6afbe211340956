using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Blame;

/// <summary>
/// Tells the runs of a study that take workers down from those that were only on pre-empted ones. A run is a pure function, so a
/// guilty one strikes at the same moment each time, gets no further, and does so more often than the farm's other losses explain.
/// </summary>
internal sealed class RunSuspicion(LossRate farm)
{
    /// <summary>
    /// After so many lost workers a run is tried alone. More spares innocent runs that, and costs more workers.
    /// </summary>
    private const int Several = 2;

    // The greatest chance of a coincidence at which a run is tried alone, and at which it fails.
    private const double ChanceToSuspect = 0.05;
    private const double ChanceToConvict = 1e-4;

    // Each run's losses since its last checkpoint, and how many it has had in all.
    private readonly Dictionary<RunKey, List<LostWorker>> _losses = [];
    private readonly Dictionary<RunKey, int> _everLost = [];

    // The losses of recipes of which no run has finished. They may be the recipe's doing, and not one seed's.
    private readonly List<LostWorker> _unfinished = [];
    private readonly Dictionary<RunKey, LostWorker> _suspects = [];
    private readonly HashSet<string> _steady = [];
    private readonly HashSet<string> _finished = [];
    private readonly HashSet<string> _crashed = [];

    public bool HasSuspects => _suspects.Count > 0;

    /// <summary>Whether some run of its recipe has shown that a worker can bear it.</summary>
    public bool IsSteady(RunKey run) => _steady.Contains(run.Recipe);

    /// <summary>Whether nothing yet shows that what one run does to a worker, the other would not.</summary>
    public bool AreAlike(RunKey one, RunKey other) =>
        one == other || (!IsSteady(one) && (one.Recipe == other.Recipe || _steady.Count == 0));

    public bool IsSuspect(RunKey run) =>
        _suspects.ContainsKey(run) || (!IsSteady(run) && _suspects.Keys.Any(suspect => AreAlike(run, suspect)));

    /// <summary>On how many workers a run that is not yet steady may be, with all that are alike.</summary>
    public int MostWorkers(RunKey run) => Math.Max(1, Several - Against(run).Count);

    public bool NeedsOwnProcess(RunKey run) => _everLost.GetValueOrDefault(run) >= Several
        || _crashed.Contains(run.Recipe)
        || (!_finished.Contains(run.Recipe) && (_crashed.Count > 0 || _unfinished.Count >= Several))
        || IsSuspect(run);

    /// <summary>
    /// The age by which a run should save itself, to show that it gets further. Null if it has nothing to show.
    /// </summary>
    public double? SaveBy(RunKey run) => _losses.GetValueOrDefault(run)?.Min(loss => (double?)loss.Age) / 2;

    /// <summary>Notes a loss. If that convicts the run, it returns the losses that it is guilty of.</summary>
    /// <param name="loss">What happened.</param>
    /// <param name="alone">Whether the worker was trying the run alone.</param>
    public List<LostWorker>? Lose(LostWorker loss, bool alone)
    {
        _losses[loss.Run] = [.. _losses.GetValueOrDefault(loss.Run, []), loss];
        _everLost[loss.Run] = _everLost.GetValueOrDefault(loss.Run) + 1;
        if (!_finished.Contains(loss.Run.Recipe))
        {
            _unfinished.Add(loss);
        }

        List<LostWorker> coinciding = [.. Against(loss.Run).AsEnumerable().Reverse().TakeWhile(loss.Coincides).Reverse()];
        double chance = Math.Pow(farm.Chance(2 * loss.Leeway, coinciding.Count), coinciding.Count - 1);

        // Each of the farm's other losses was one more opportunity for such a coincidence.
        if (alone && coinciding.Count > Several && chance * (farm.Losses - coinciding.Count) < ChanceToConvict)
        {
            farm.Losses -= coinciding.Count;
            return coinciding;
        }

        _suspects.Remove(loss.Run);
        if (coinciding.Count >= Several && chance < ChanceToSuspect)
        {
            _suspects[loss.Run] = loss;
        }

        return null;
    }

    /// <summary>A worker that comes back was asleep or cut off.</summary>
    public void Pardon(string process)
    {
        _unfinished.RemoveAll(loss => loss.Process == process);
        foreach ((RunKey run, List<LostWorker> losses) in _losses)
        {
            if (losses.RemoveAll(loss => loss.Process == process) is > 0 and var pardoned)
            {
                _everLost[run] -= pardoned;
                _suspects.Remove(run);
            }
        }
    }

    /// <summary>A worker has held a run for so many seconds, and its memory has come to rest.</summary>
    public void Bear(RunKey run, double age)
    {
        if (!_suspects.Values.Any(loss => AreAlike(run, loss.Run) && age <= loss.Age + loss.Leeway))
        {
            Acquit(run);
        }
    }

    /// <summary>A run has saved a checkpoint.</summary>
    public void Advance(RunKey run)
    {
        Acquit(run);
        _losses.Remove(run);
    }

    /// <summary>A worker has handed a run in, and so has survived it.</summary>
    public void End(RunKey run, bool crashed)
    {
        Advance(run);
        if (crashed)
        {
            _crashed.Add(run.Recipe);
        }
        else if (_finished.Add(run.Recipe))
        {
            _unfinished.RemoveAll(loss => loss.Run.Recipe == run.Recipe);
        }
    }

    /// <summary>A run has failed for its losses, which then say nothing of others.</summary>
    public void Close(RunKey run)
    {
        _losses.Remove(run);
        _suspects.Remove(run);
        _unfinished.RemoveAll(loss => loss.Run == run);
    }

    private void Acquit(RunKey run)
    {
        foreach (RunKey suspect in _suspects.Keys.Where(suspect => AreAlike(run, suspect)).ToList())
        {
            _suspects.Remove(suspect);
        }

        _steady.Add(run.Recipe);
    }

    private List<LostWorker> Against(RunKey run) =>
        [.. (IsSteady(run) ? _losses.GetValueOrDefault(run, []) : _unfinished.Where(loss => AreAlike(run, loss.Run)))
            .DistinctBy(loss => loss.Process)];
}
