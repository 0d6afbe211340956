using Akka.Persistence;
using LayoutFarm.Farm.Messages;

namespace LayoutFarm.Farm.Journal;

/// <summary>An event-sourced actor that keeps only its latest snapshot and makes its failures known.</summary>
internal abstract class JournalActor : ReceivePersistentActor
{
    protected JournalActor()
    {
        Command<SaveSnapshotSuccess>(saved =>
        {
            DeleteSnapshots(new SnapshotSelectionCriteria(saved.Metadata.SequenceNr - 1));
            OnSnapshotSaved(saved.Metadata.SequenceNr);
        });

        // Akka logs the failures among these. None loses anything: the next snapshot makes up for it.
        Command<object>(reply => reply is DeleteSnapshotsSuccess or DeleteSnapshotsFailure, _ => { });
        Command<object>(reply => reply is SaveSnapshotFailure or DeleteMessagesSuccess or DeleteMessagesFailure, _ => OnTidied());
    }

    protected virtual void OnSnapshotSaved(long lastEvent)
    {
    }

    /// <summary>The events before a snapshot are deleted, or the attempt has failed.</summary>
    protected virtual void OnTidied()
    {
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null) => Fail(reason);

    protected override void OnPersistFailure(Exception cause, object @event, long sequenceNr) => Fail(cause);

    protected override void OnPersistRejected(Exception cause, object @event, long sequenceNr) => Fail(cause);

    protected static void Fail(Exception cause) => Context.System.EventStream.Publish(new JournalFailed(cause));
}
