using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>The latest checkpoint of every unfinished run.</summary>
internal sealed class LatestCheckpoints
{
    private readonly Dictionary<(string Study, RunKey Run), CheckpointSaved> _latest = [];
    private int _events;

    /// <summary>Whether most events since the last snapshot are obsolete, so that a new one should replace them.</summary>
    public bool NeedsSnapshot => _events > 2 * _latest.Count;

    public Dictionary<RunKey, Checkpoint> Of(string study) =>
        _latest.Values.Where(saved => saved.Study == study).ToDictionary(saved => saved.Run, saved => saved.Checkpoint);

    public void Apply(ICheckpointEvent change)
    {
        _events++;
        if (change is CheckpointSaved saved)
        {
            _latest[(saved.Study, saved.Run)] = saved;
        }
        else if (change is CheckpointsPruned pruned)
        {
            foreach (RunKey run in pruned.Runs)
            {
                _latest.Remove((pruned.Study, run));
            }
        }
    }

    public void Restore(CheckpointSnapshot snapshot)
    {
        foreach (CheckpointSaved saved in snapshot.Checkpoints)
        {
            Apply(saved);
        }
    }

    public CheckpointSnapshot Snapshot()
    {
        _events = 0;
        return new([.. _latest.Values]);
    }
}
