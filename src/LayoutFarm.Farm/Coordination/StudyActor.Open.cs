using Akka.Persistence;
using LayoutFarm.Farm.Journal;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Threads;
using LayoutFarm.Formats.Studies;

namespace LayoutFarm.Farm.Coordination;

// Reading a study's journal. One of version 1 is brought up to date, and one that is damaged fails alone.
internal sealed partial class StudyActor
{
    private bool _opening;

    /// <summary>The events hold everything. The snapshots of version 1 only repeated them, at any size.</summary>
    public override Recovery Recovery => new(SnapshotSelectionCriteria.None);

    private string Unreadable => $"Its journal cannot be read in full. {_ledger.Damage} "
        + "Submitting the study again repeats the runs that are lost.";

    protected override void OnReplayed()
    {
        if (_ledger.Edition is not { Recipes: null } edition)
        {
            Opened();
            return;
        }

        _opening = true;
        StoredRuns stored = Stored();
        DedicatedThread.Run(() => VersionOneStudy.Recall(StudyFile.Read(edition.Bundle, _methods), stored, _finishedRuns))
            .PipeTo(Self, success: events => new Recalled(events, null), failure: fault => new Recalled([], fault));
    }

    protected override void OnRecoveryFailure(Exception reason, object? message = null)
    {
        Exception cause = reason.GetBaseException();
        if (message is null && !Database.IsDamage(cause))
        {
            base.OnRecoveryFailure(reason, message);
            return;
        }

        Context.Parent.Tell(new StudyUnreadable(_id, $"Its journal cannot be read: {cause.Message.TrimEnd('.')}."));
    }

    private void HoldCommandsWhileOpening()
    {
        Command<Recalled>(Upgrade);
        Command<object>(_ => _opening, _ => Stash.Stash());
        Command<DeleteSnapshotsSuccess>(_ => { });
    }

    private void Upgrade(Recalled recalled)
    {
        if (recalled.Fault?.GetBaseException() is { } fault)
        {
            if (fault is FarmException { Refusal: Refusal.Unavailable })
            {
                Fail(fault);
                return;
            }

            _ledger.Apply(new UnreadableRecord(typeof(StudyRevised), fault.Message), LastSequenceNr);
        }

        DeleteSnapshots(SnapshotSelectionCriteria.Latest);
        Store(recalled.Events, () =>
        {
            _opening = false;
            Opened();
            Stash.UnstashAll();
        });
    }

    private void Opened()
    {
        if (_ledger.Edition is { } edition)
        {
            Context.Parent.Tell(new StudyOpened(_id, edition.Revisions, _ledger.Earlier.Count));
        }

        if (_ledger.Damage is not null)
        {
            Context.Parent.Tell(new StudyEnded(_id, Unreadable));
        }
    }

    private sealed record Recalled(ILedgerEvent[] Events, Exception? Fault);
}
