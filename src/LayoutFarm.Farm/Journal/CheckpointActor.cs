using Akka.Event;
using Akka.Persistence;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Farm.Journal;

/// <summary>
/// Stores checkpoints. Studies send their orders to the scheduler through it, and it adds the checkpoints of the runs
/// that they want and prunes the others.
/// </summary>
internal sealed class CheckpointActor : JournalActor
{
    private readonly LatestCheckpoints _latest = new();
    private readonly List<(IActorRef Asker, EraseCheckpoints Request)> _erasures = [];
    private Compaction? _compaction;

    public CheckpointActor(JournalStore store, IActorRef scheduler)
        : base(store)
    {
        Command<ICheckpointEvent>(change => Store([change], Compact));
        Command<ReadCheckpoints>(read => Sender.Tell(new SavedRuns(_latest.Of(read.Study))));
        Command<WithdrawRuns>(scheduler.Forward);
        Command<SetPriority>(scheduler.Forward);
        Command<SaveRuns>(scheduler.Forward);
        Command<QueueRuns>(order =>
        {
            Dictionary<RunKey, Checkpoint> saved = _latest.Of(order.Study);
            if (saved.Count > 0 && saved.Keys.Except(Wanted(order, saved)).ToArray() is [_, ..] unwanted)
            {
                Store([new CheckpointsPruned(order.Study, unwanted)], Compact);
            }

            scheduler.Forward(order with { Checkpoints = saved });
        });
        Command<EraseCheckpoints>(erase =>
        {
            _erasures.Add((Sender, erase));
            scheduler.Forward(new QueueRuns(erase.Study, [], 0));
            Store([new CheckpointsPruned(erase.Study, [.. _latest.Of(erase.Study).Keys])], Compact);
        });

        Command<DeleteMessagesSuccess>(_ => EndCompaction());
        Command<DeleteMessagesFailure>(failure => Fail(failure.Cause));
    }

    public override string PersistenceId => JournalUpgrade.Checkpoints;

    protected override void Apply(object record)
    {
        if (record is Loss loss)
        {
            Log.Warning("The checkpoints are damaged. {0} A run goes on from an earlier one, or starts again.", loss.Cause);
            return;
        }

        foreach (ICheckpointEvent change in (record as CheckpointSnapshot)?.Checkpoints ?? new[] { (ICheckpointEvent)record })
        {
            _latest.Apply(change);
            Context.Parent.Tell(new WorkSaved(change.Study, _latest.RunsSaved(change.Study)));
        }
    }

    private static IEnumerable<RunKey> Wanted(QueueRuns order, Dictionary<RunKey, Checkpoint> saved) =>
        order.Runs.Select(run => run.Key).Where(saved.ContainsKey);

    /// <summary>One at a time, so that a slow database is never given more than it can delete.</summary>
    private void Compact()
    {
        if (_compaction is null && (_latest.NeedsCompaction || _erasures.Count > 0))
        {
            _compaction = new(LastSequenceNr, _erasures.Count);
            Store(_latest.Compact(), () => DeleteMessages(_compaction.LastObsolete));
        }
    }

    private void EndCompaction()
    {
        foreach ((IActorRef asker, EraseCheckpoints request) in _erasures.Take(_compaction!.Erasures))
        {
            asker.Tell(request);
        }

        _erasures.RemoveRange(0, _compaction.Erasures);
        _compaction = null;
        Compact();
    }

    /// <summary>The number of the last event that it deletes, and how many of the erasures that fulfils.</summary>
    private sealed record Compaction(long LastObsolete, int Erasures);
}
