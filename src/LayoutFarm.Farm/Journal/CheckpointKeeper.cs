using Akka.Persistence;

namespace LayoutFarm.Farm;

/// <summary>
/// Stores checkpoints. Studies send their orders to the scheduler through it, and it adds the checkpoints of the runs
/// that they want and prunes the others.
/// </summary>
internal sealed class CheckpointKeeper : JournalActor
{
    private readonly CheckpointShelf _shelf = new();
    private bool _tidying;

    public CheckpointKeeper(IActorRef scheduler)
    {
        Recover<SnapshotOffer>(offer => _shelf.Restore((CheckpointSnapshot)offer.Snapshot));
        Recover<ICheckpointEvent>(_shelf.Apply);
        Recover<RecoveryCompleted>(_ => Tidy());
        Command<ICheckpointEvent>(Keep);
        Command<Withdraw>(scheduler.Forward);
        Command<Want>(want =>
        {
            Dictionary<RunKey, Checkpoint> saved = _shelf.Of(want.Study);
            if (saved.Count > 0 && saved.Keys.Except(want.Runs.Select(run => run.Key)).ToArray() is [_, ..] unwanted)
            {
                Keep(new CheckpointsPruned(want.Study, unwanted));
            }

            scheduler.Forward(want with { Checkpoints = saved });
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
        _shelf.Apply(change);
        Tidy();
    });

    /// <summary>One snapshot at a time, so that a slow database is never given more than it can delete.</summary>
    private void Tidy()
    {
        if (_shelf.Cluttered && !_tidying)
        {
            _tidying = true;
            SaveSnapshot(_shelf.Snapshot());
        }
    }
}
