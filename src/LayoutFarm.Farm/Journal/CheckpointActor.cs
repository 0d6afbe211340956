using Akka.Persistence;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>
/// Stores checkpoints. Studies send their orders to the scheduler through it, and it adds the checkpoints of the runs
/// that they want and prunes the others.
/// </summary>
internal sealed class CheckpointActor : JournalActor
{
    private readonly LatestCheckpoints _latest = new();
    private bool _tidying;

    public CheckpointActor(IActorRef scheduler)
    {
        Recover<SnapshotOffer>(offer => _latest.Restore((CheckpointSnapshot)offer.Snapshot));
        Recover<ICheckpointEvent>(_latest.Apply);
        Recover<RecoveryCompleted>(_ => Tidy());
        Command<ICheckpointEvent>(Keep);
        Command<WithdrawRuns>(scheduler.Forward);
        Command<QueueRuns>(order =>
        {
            Dictionary<RunKey, Checkpoint> saved = _latest.Of(order.Study);
            if (saved.Count > 0 && saved.Keys.Except(order.Runs.Select(run => run.Key)).ToArray() is [_, ..] unwanted)
            {
                Keep(new CheckpointsPruned(order.Study, unwanted));
            }

            scheduler.Forward(order with { Checkpoints = saved });
        });
    }

    public override string PersistenceId => "checkpoints";

    protected override void OnSnapshotSaved(long lastEvent) => DeleteMessages(lastEvent);

    protected override void OnTidied()
    {
        _tidying = false;
        Tidy();
    }

    private void Keep(ICheckpointEvent change) => Persist(change, _ =>
    {
        _latest.Apply(change);
        Tidy();
    });

    /// <summary>One snapshot at a time, so that a slow database is never given more than it can delete.</summary>
    private void Tidy()
    {
        if (_latest.NeedsSnapshot && !_tidying)
        {
            _tidying = true;
            SaveSnapshot(_latest.Snapshot());
        }
    }
}
