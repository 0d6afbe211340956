using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>The latest checkpoint of every unfinished run, and how much of what the journal holds of them is obsolete.</summary>
internal sealed class LatestCheckpoints
{
    // Obsolete bytes for each that is needed. More leave the journal larger, and rewrite the needed ones less often.
    private const int MostWaste = 2;

    // About what a row takes beside its islands.
    private const int RowBytes = 100;

    private readonly Dictionary<(string Study, RunKey Run), CheckpointSaved> _latest = [];
    private long _neededBytes;
    private long _storedBytes;

    /// <summary>Whether the needed checkpoints should be written again, so that all before them can be deleted.</summary>
    public bool NeedsCompaction => _storedBytes - _neededBytes > MostWaste * _neededBytes;

    public Dictionary<RunKey, Checkpoint> Of(string? study) =>
        _latest.Values.Where(saved => saved.Study == study).ToDictionary(saved => saved.Run, saved => saved.Checkpoint);

    public double RunsSaved(string study) =>
        _latest.Values.Where(saved => saved.Study == study).Sum(saved => saved.Checkpoint.Progress);

    public void Apply(ICheckpointEvent change)
    {
        _storedBytes += Bytes(change);
        if (change is CheckpointSaved saved)
        {
            Forget(saved.Study, saved.Run);
            _latest[(saved.Study, saved.Run)] = saved;
            _neededBytes += Bytes(saved);
        }
        else if (change is CheckpointsPruned pruned)
        {
            foreach (RunKey run in pruned.Runs)
            {
                Forget(pruned.Study, run);
            }
        }
    }

    /// <summary>What to write again. From now on, only what is applied counts as stored.</summary>
    public CheckpointSaved[] Compact()
    {
        _storedBytes = 0;
        return [.. _latest.Values];
    }

    private static long Bytes(ICheckpointEvent change) => RowBytes + ((change as CheckpointSaved)?.Checkpoint.Bytes() ?? 0);

    private void Forget(string study, RunKey run)
    {
        if (_latest.Remove((study, run), out CheckpointSaved? obsolete))
        {
            _neededBytes -= Bytes(obsolete);
        }
    }
}
